"""Hill's estimator at every k, as one would write it with NumPy."""
import platform

import numpy as np

from protocol import serve


def hill_path(_, data):
    logs = np.log(np.sort(data)[::-1])
    return np.cumsum(logs[:-1]) / np.arange(1, len(logs)) - logs[1:]


serve(f'NumPy {np.__version__} (Python {platform.python_version()})', {'path': hill_path})
