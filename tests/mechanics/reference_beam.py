"""An independent critical moment: many plain cubic elements, restraints as stiff constraints, no shared code."""

import numpy as np

E, G = 210_000.0, 81_000.0
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(4)


def _hermite(s, h):
    value = [1 - 3 * s**2 + 2 * s**3, h * (s - 2 * s**2 + s**3), 3 * s**2 - 2 * s**3, h * (s**3 - s**2)]
    slope = [6 * (s**2 - s) / h, 1 - 4 * s + 3 * s**2, 6 * (s - s**2) / h, 3 * s**2 - 2 * s]
    curvature = [(12 * s - 6) / h**2, (6 * s - 4) / h, (6 - 12 * s) / h**2, (6 * s - 2) / h]
    return np.array(value), np.array(slope), np.array(curvature)


def reference_mcr(section, length, moment, line, points, restraints, ends, breaks=(), elements=100):
    """`moment` and `line` (load times height) are functions of x; `points` are (x, load times height)."""
    special = sorted({0.0, length, *breaks, *(x for x, _ in points), *(x for x, _ in restraints if x is not None)})
    xs = list(special)
    near = [x + side * length * share for x in special for side in (1, -1) for share in (3e-4, 1.2e-3, 4e-3)]
    for x in [*near, *np.linspace(0, length, elements + 1)]:
        if 0 < x < length and min(abs(x - other) for other in xs) > 2e-4 * length:
            xs.append(x)
    xs.sort()
    n = 2 * len(xs)
    K, work, peak = np.zeros((2 * n, 2 * n)), np.zeros((2 * n, 2 * n)), 0.0
    for index, (start, h) in enumerate(zip(xs, np.diff(xs), strict=False)):
        v, phi = slice(2 * index, 2 * index + 4), slice(n + 2 * index, n + 2 * index + 4)
        peak = max(peak, *(abs(moment(start + h * s)) for s in (1e-9, 0.5, 1 - 1e-9)))
        for s, weight in zip((POINTS + 1) / 2, WEIGHTS * h / 2, strict=True):
            N, B, C = _hermite(s, h)
            M = moment(start + s * h)
            K[v, v] += weight * E * section.I[1] * np.outer(C, C)
            K[phi, phi] += weight * (G * section.It * np.outer(B, B) + E * section.Iw * np.outer(C, C))
            work[v, phi] += weight * M * np.outer(C, N)
            work[phi, v] += weight * M * np.outer(N, C)
            work[phi, phi] += weight * (M * section.wagner * np.outer(B, B) - line(start + s * h) * np.outer(N, N))
    for x, raised in points:
        work[n + 2 * xs.index(x), n + 2 * xs.index(x)] -= raised

    rows = [[] for _ in range(n)]  # for each unknown, the (a, b) of its constraints a·v + b·φ = 0
    for x, height in restraints:
        for unknown in range(n) if x is None else [2 * xs.index(x)]:
            rows[unknown] += [(1, 0), (0, 1)] if height is None else [(1, height)]
    for end, unknown in zip(ends, (0, n - 2), strict=True):
        rows[unknown] += [] if end == "free" else [(1, 0), (0, 1)]
        rows[unknown + 1] += {"lateral-fixed": [(1, 0)], "warping-fixed": [(0, 1)], "fixed": [(1, 0), (0, 1)]}.get(
            end, []
        )
    columns = []
    for unknown, constraints in enumerate(rows):
        distinct = set(constraints)
        for a, b in [(0, 1), (1, 0)] if not distinct else distinct if len(distinct) == 1 else []:
            columns.append(np.zeros(2 * n))
            columns[-1][[unknown, n + unknown]] = -b, a
    T = np.array(columns).T
    root = np.linalg.inv(np.linalg.cholesky(T.T @ K @ T))
    lowest = np.linalg.eigvalsh(root @ T.T @ work @ T @ root.T)[0]
    return peak / -lowest if lowest < 0 else np.inf
