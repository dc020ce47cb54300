"""The models whose solutions and checkpoint this folder holds, in format 3."""

import jax.numpy as jnp
import numpy as np

import mcl_homotopy as mh

WORK = np.array([0.9, 1.2, 0.3])


class Savers(mh.LifeCycle):
    beta: float = 0.7

    def shock(self):
        return {"z": mh.GaussianShock(0.5, 0.04), "crash": mh.MarkovShock([[0.8, 0.2], [0.7, 0.3]])}

    def mass(self):
        return np.ones((1, 3))

    def assets(self):
        return {"capital": None, "bond": 0.0}

    def preferences(self):
        return mh.Preferences(self.beta, 3.0)

    def limits(self, given, bought):
        return {"capital": 0, "bond": mh.Between(-0.5 * bought["capital"], 0.2)}

    def aggregate_states(self):
        return {"trend": 1.0}

    def next_aggregate_states(self, given, everyone):
        return {"trend": 0.5 * given.states["trend"] + 0.5 * jnp.exp(given.shock["z"])}

    def budget(self, given, held, bought, skill=0.0):
        output = given.states["trend"] * jnp.exp(given.shock["z"]) * given.totals["capital"] ** 0.3
        R = 0.3 * output / given.totals["capital"] + 0.5 - 0.3 * given.shock["crash"]
        wealth = 0.7 * output * jnp.exp(skill) * WORK / WORK.sum() + R * held["capital"] + held["bond"]
        return wealth - bought["capital"] - given.prices["bond"] * bought["bond"]


class Skills(Savers):
    def own_risk(self):
        return {"skill": mh.OwnRisk.ar1(0.5, 0.2, 2)}
