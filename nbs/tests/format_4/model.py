"""The models whose solutions and checkpoint this folder holds, in format 4."""

import jax.numpy as jnp
import numpy as np

import mcl_homotopy as mh

WORK = np.array([0.9, 1.2, 0.3])


class Alike(mh.LifeCycle):
    beta: float = 0.7

    def shock(self):
        return mh.GaussianShock(0.5, 0.02)

    def mass(self):
        return np.ones((1, 3))

    def assets(self):
        return {"bond": 0.3}

    def limits(self, given, bought):
        return {"bond": 0}

    def preferences(self):
        return mh.Preferences(self.beta, 2.0)

    def budget(self, given, held, bought):
        return jnp.exp(given.shock) * WORK + held["bond"] - given.prices["bond"] * bought["bond"]


class Skills(Alike):
    def own_risk(self):
        return {"skill": mh.OwnRisk([0.7, 1.3], [[0.8, 0.2], [0.2, 0.8]], names=["low", "high"])}

    def budget(self, given, held, bought, skill):
        return super().budget(given, held, bought) + (skill - 1) * WORK


class Movers(Alike):
    def assets(self):
        return {"house": None, "bond": None}

    def controls(self):
        return {"moves": mh.Discrete([1, 0], taste_shock=0.1)}

    def limits(self, given, bought, held, moves):
        house = mh.Between(jnp.where(moves, 0, held["house"]), jnp.where(moves, jnp.inf, held["house"]))
        return {"house": house, "bond": 0}

    def utility(self, consumption, bought):
        return self.crra(consumption) + 0.1 * self.crra(0.2 + bought["house"])

    def budget(self, given, held, bought, moves):
        return WORK + 0.9 * held["house"] - bought["house"] - 0.02 * moves + 1.1 * held["bond"] - bought["bond"]
