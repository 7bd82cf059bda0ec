"""SciPy's stable law in S0, at its default settings. The parameters start with alpha and beta."""
import platform

import scipy
from scipy.stats import levy_stable

from protocol import serve

levy_stable.parameterization = 'S0'


def pdf_on_new_laws(parameters, points):
    alpha, beta, step = parameters
    return [levy_stable.pdf(x, alpha + i * step, beta) for i, x in enumerate(points)]


serve(
    f'SciPy {scipy.__version__} (Python {platform.python_version()})',
    {
        'pdf': lambda law, points: levy_stable.pdf(points, *law),
        'cdf': lambda law, points: levy_stable.cdf(points, *law),
        'quantile': lambda law, probabilities: levy_stable.ppf(probabilities, *law),
        'pdf-on-new-laws': pdf_on_new_laws,
        'sample': lambda law, _: levy_stable.rvs(*law[:2], size=int(law[2]), random_state=1),
    },
)
