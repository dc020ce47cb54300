"""The model whose solution release 0.1 saved in this folder."""

import jax.numpy as jnp
from flax import struct

import mcl_homotopy as mh


class Saver(mh.Model):
    beta: float = 0.9
    marginal: object = struct.field(pytree_node=False, default=lambda c: 1 / c)

    def shock(self):
        return mh.GaussianShock(0.8, 0.05)

    def start(self):
        return jnp.full(1, 0.15)

    def outputs(self):
        return {"saving": ()}

    def choose(self, shock, state, outputs):
        output = jnp.exp(shock) * state[0] ** 0.3
        capital = output * (0.3 + 0.1 * jnp.tanh(outputs["saving"]))
        return {"capital": capital, "consumption": output - capital, "return": 0.3 * output / state[0]}

    def transition(self, now, next_shock):
        return now.choices["capital"][None]

    def residuals(self, now, expect):
        value = expect(lambda then: then.choices["return"] * self.marginal(then.choices["consumption"]))
        return {"capital": self.beta * value / self.marginal(now.choices["consumption"]) - 1}
