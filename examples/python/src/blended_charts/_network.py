# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""A TorchScript file as a function, for those who have PyTorch."""

from typing import Any

from ._arrays import Floats

try:
    import torch
except ImportError as error:
    raise ImportError("to read a network, blended_charts needs PyTorch") from error


class Network:
    """A module that maps N x 3 points to N values, on the processor and in the type of its weights."""

    batch_size = 4096
    """The library's own, at which the activations stay in the cache."""

    def __init__(self, path: str) -> None:
        with open(path, "rb") as file:
            try:
                self._module = torch.jit.load(file, map_location="cpu").eval()
            except RuntimeError as error:
                raise ValueError(f"{path}: the file holds no TorchScript module: {error}") from None
        self._dtype = next((weights.dtype for weights in self._module.parameters()), torch.float32)

    def values(self, points: Floats) -> Any:
        # The optimiser would profile and compile again for each new size of batch.
        with torch.no_grad(), torch.jit.optimized_execution(False):
            return self._module(torch.tensor(points, dtype=self._dtype))

    def gradients(self, points: Floats) -> Any:
        with torch.enable_grad(), torch.jit.optimized_execution(False):
            tensor = torch.tensor(points, dtype=self._dtype, requires_grad=True)
            return torch.autograd.grad(self._module(tensor).sum(), tensor)[0]
