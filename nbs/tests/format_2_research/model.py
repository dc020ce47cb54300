"""The model whose solutions, sweep and checkpoints release 0517214 saved in this folder."""

import jax.numpy as jnp
import numpy as np

import mcl_homotopy as mh

SURVIVAL, SKILL = np.array([0.95, 0.9, 0.7, 0.7]), np.array([0.6, 1.2, 1.0, 0.0])


class Family(mh.LifeCycle):
    beta: float = 0.8
    pension: float = 0.15

    def shock(self):
        return mh.GaussianShock(0.5, 0.03)

    def mass(self):
        return np.cumprod([1, *SURVIVAL[:-1]])

    def assets(self):
        return {"land": 1.0, "bond": 0.0}

    def preferences(self):
        return mh.Preferences(self.beta, 2.0, survival=SURVIVAL)

    def limits(self, given, bought):
        return {"land": 0.02, "bond": -0.3 * given.prices["land"] * bought["land"]}

    def controls(self):
        return {"hours": mh.Control(0.8, 0, np.where(SKILL > 0, 2, 0))}

    def utility(self, consumption, hours):
        return self.crra(consumption) - hours**2

    def bequest(self, given, held):
        return 0.2 * self.crra(0.5 + held["land"])

    def aggregates(self, held, hours):
        return {"labour": SKILL * hours}

    def unknowns(self):
        return {"tax": 0.05}

    def conditions(self, given, everyone):
        wages = jnp.exp(given.shock) * given.totals["labour"]
        return {"tax": given.unknowns["tax"] - self.pension * self.total(SKILL == 0) / wages}

    def budget(self, given, held, bought, hours):
        z, price, trade = jnp.exp(given.shock), given.prices["land"], bought["land"] - held["land"]
        income = (1 - given.unknowns["tax"]) * z * SKILL * hours + self.pension * (SKILL == 0) + 0.2 * z * held["land"]
        inherited = ((price + 0.2 * z) * given.estates["land"] + given.estates["bond"]) / self.total(1.0)
        spent = price * (trade + trade**2 / 4) + given.prices["bond"] * bought["bond"] - held["bond"]
        return income + inherited - spent


BOND = mh.Asset("bond", "bond", supply=0.1, adjustment_cost=0.5)
TREE = mh.Asset("tree", "stock", supply=1, dividend=0.1, adjustment_cost=0.5)
ECONOMY = mh.Economy(beta=0.7, rho=0.4, sigma=0.03, risk_aversion=2, income=[0.2, 0.4, 0.3, 0.1], assets=[BOND, TREE])
