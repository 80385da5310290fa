# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later
"""Trains a small network on the signed distance to a torus, and saves it as TorchScript.

Usage: train_network.py OUT.pt
"""

import sys

import torch

STEPS = 1500
BATCH = 512
WIDTH = 48


def torus_distance(points):
    """The torus about the y axis with the radii 0.35 and 0.13."""
    ring = torch.hypot(points[:, 0], points[:, 2]) - 0.35
    return torch.hypot(ring, points[:, 1]) - 0.13


def training_points():
    """Points in the box of half side 0.6. Three in four are moved to near the surface, where errors count."""
    points = (1.2 * torch.rand(BATCH, 3) - 0.6).requires_grad_()
    distances = torus_distance(points)
    (normals,) = torch.autograd.grad(distances.sum(), points)
    steps = distances + 0.03 * torch.randn(BATCH)
    steps[: BATCH // 4] = 0
    return (points - steps[:, None] * normals).detach()


class Network(torch.nn.Module):
    """Maps N x 3 points to N values. Sines keep the field smooth, and train quickly."""

    def __init__(self):
        super().__init__()
        self.first = torch.nn.Linear(3, WIDTH)
        self.second = torch.nn.Linear(WIDTH, WIDTH)
        self.last = torch.nn.Linear(WIDTH, 1)

    def forward(self, points):
        hidden = torch.sin(6 * self.first(points))
        return 0.2 * self.last(torch.sin(self.second(hidden))).squeeze(1)


def main(path):
    torch.manual_seed(1)
    torch.set_num_threads(1)
    network = Network()
    optimizer = torch.optim.Adam(network.parameters(), lr=1e-2)
    schedule = torch.optim.lr_scheduler.CosineAnnealingLR(optimizer, STEPS)
    for _ in range(STEPS):
        points = training_points()
        loss = (network(points) - torus_distance(points)).abs().mean()
        optimizer.zero_grad()
        loss.backward()
        optimizer.step()
        schedule.step()
    print(f"mean error of the last batch: {loss.item():.2g}")
    torch.jit.script(network).save(path)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
