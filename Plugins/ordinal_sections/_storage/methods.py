"""Words a summary as the methods section of a paper."""

import re
from collections.abc import Callable, Iterator
from typing import Any

Summary = dict[str, Any]
Cite = Callable[..., str]

REFERENCES = {
    "sections": 'Z. Shahriari, S. D. Algar, D. M. Walker and M. Small, "Ordinal Poincaré sections: '
                'Reconstructing the first return map from an ordinal segmentation of time series", '
                "Chaos 33, 053109 (2023), doi 10.1063/5.0141438.",
    "patterns": 'C. Bandt and B. Pompe, "Permutation entropy: A natural complexity measure for '
                'time series", Physical Review Letters 88, 174102 (2002).',
    "smoothing": 'A. Savitzky and M. J. E. Golay, "Smoothing and differentiation of data by '
                 'simplified least squares procedures", Analytical Chemistry 36, 1627 (1964).',
    "noise": 'P. Grassberger, R. Hegger, H. Kantz, C. Schaffrath and T. Schreiber, "On noise '
             'reduction methods for chaotic data", Chaos 3, 127 (1993).',
    "States": 'M. Sano and Y. Sawada, "Measurement of the Lyapunov spectrum from a chaotic time '
              'series", Physical Review Letters 55, 1082 (1985).',
    "Curve": 'J.-P. Eckmann and D. Ruelle, "Ergodic theory of chaos and strange attractors", '
             "Reviews of Modern Physics 57, 617 (1985).",
    "Returns": "C. E. Rasmussen and C. K. I. Williams, Gaussian Processes for Machine Learning, "
               "MIT Press (2006).",
    "Model": 'G. Benettin, L. Galgani, A. Giorgilli and J.-M. Strelcyn, "Lyapunov characteristic '
             "exponents for smooth dynamical systems and for Hamiltonian systems; a method for "
             'computing all of them. Part 1: Theory", Meccanica 15, 9 (1980).',
    "Delay": 'J. D. Farmer, "Chaotic attractors of an infinite-dimensional dynamical system", '
             "Physica D 4, 366 (1982).",
    "surrogates": 'J. Theiler, S. Eubank, A. Longtin, B. Galdrikian and J. D. Farmer, "Testing for '
                  'nonlinearity in time series: the method of surrogate data", Physica D 58, 77 '
                  "(1992).",
    "orbits": 'D. Auerbach, P. Cvitanović, J.-P. Eckmann, G. Gunaratne and I. Procaccia, '
              '"Exploring chaotic motion through periodic orbits", Physical Review Letters 58, '
              "2387 (1987).",
    "entropy": 'M. Misiurewicz and W. Szlenk, "Entropy of piecewise monotone mappings", Studia '
               "Mathematica 67, 45 (1980).",
    "dimension": 'P. Grassberger and I. Procaccia, "Characterization of strange attractors", '
                 "Physical Review Letters 50, 346 (1983).",
    "recurrence": 'N. Marwan, M. C. Romano, M. Thiel and J. Kurths, "Recurrence plots for the '
                  'analysis of complex systems", Physics Reports 438, 237 (2007).',
    "modes": 'L. Sirovich, "Turbulence and the dynamics of coherent structures. I. Coherent '
             'structures", Quarterly of Applied Mathematics 45, 561 (1987).',
}
ESTIMATES = {
    "States": "local maps fitted to {Neighbours} nearest neighbours in a delay embedding",
    "Curve": "the mean logarithm of the return map's slope, over the mean return time",
    "Returns": "Gaussian processes fitted to the returns",
    "Model": "the tangent equations of a model of dimension {Dimension}, fitted to the whole "
             "trajectory",
    "Delay": "the tangent equation of a law with one feedback delay, fitted to the signal"}
SECTIONS = {"maxima": "the maxima of the signal", "minima": "the minima of the signal",
            "threshold": "the passages through a threshold", "samples": "every sample",
            "lobes": "the peaks of two symmetric lobes, laid on one another"}


def _as_text(words: str) -> str:
    """A user's names must not be read as Markdown."""
    return re.sub(r"([\\`*_<>\[\]$|~&#])", r"\\\1", " ".join(words.split()))


def _names(names: list[str]) -> str:
    quoted = [f'"{_as_text(name)}"' for name in names]
    return " and ".join(filter(None, [", ".join(quoted[:-1]), *quoted[-1:]]))


def _of_map(summary: Summary, cite: Cite) -> Iterator[str]:
    settings, sections = summary["pipeline"]["returns"]["properties"], summary["sections"]
    if not sections:
        return
    pattern, period = sections[0]["Pattern"], summary["map"]["drive_period"]
    section = (f"the entrances to {len(sections)} patterns" if len(sections) > 1 else
               f"phase {settings['DrivePhase']:g} of a drive of period {period:.6g}" if period else
               SECTIONS.get(pattern, f"the entrances to the pattern {pattern}"))
    is_chosen = settings["Sections"] == "Clearest" and not period and pattern != "samples"
    yield (f"The first return map was taken at {section}"
           + ", which gave the clearest map" * is_chosen
           + f", with {sum(row['Returns'] for row in sections):,} returns"
           + " that were interpolated between samples" * (
               settings["Crossing"] == "Interpolated" and summary["series_kind"] != "Map") + ".")
    if coordinate := summary["map"]["coordinate"]:
        yield f'Its coordinate was "{_as_text(coordinate)}".'
    if summary["measures"].get("Laps"):
        yield (f"It was fitted by {summary['measures']['Laps']} monotone laps, which gave the "
               "symbols" + ("." if summary["measures"]["TopologicalEntropy"] is None
                            else f" and the topological entropy {cite('entropy')}."))


def _of_verdict(summary: Summary, cite: Cite) -> Iterator[str]:
    best: Summary = next(iter(summary["lyapunov"]), {})
    if best.get("Exponent") is not None and best.get("Method") in ESTIMATES:
        yield (f"The largest Lyapunov exponent and its 95% interval are from "
               f"{ESTIMATES[best['Method']].format(**best)} {cite(best['Method'])}.")
    if any(row["Method"] == "Model" for row in summary["spectrum"]):
        yield f"The Lyapunov spectrum is from a fitted model of the motion {cite('Model')}."
    if summary["regime"].get("PValue") is not None:
        settings = summary["pipeline"].get("verdict", {}).get("properties")
        yield ("The signal's predictability was tested against "
               + (f"{settings['Surrogates']} " if settings else "")
               + f"amplitude-adjusted Fourier surrogates {cite('surrogates')}"
               + (f", with seed {settings['Seed']}." if settings else "."))
    if evidence := summary["regime"].get("Evidence"):
        yield _as_text(evidence)


def _of_analysis(summary: Summary, cite: Cite) -> Iterator[str]:
    chosen, pipeline = summary["chosen"], summary["pipeline"]
    signal, *others = summary["channels"]
    yield (f"The signal was {_names([signal])}, with {chosen['samples']:,} samples"
           + f", and the state also held {_names(others)}" * bool(others) + ".")
    yield from (_as_text(line) for line in summary["preparation"])
    if "cleaned" in pipeline:
        yield f"That noise reduction is by local projection {cite('noise')}."
    if chosen["smoothing_length"] > 1:
        yield (f"A Savitzky–Golay filter {cite('smoothing')} of {chosen['smoothing_length']} "
               "samples smoothed it.")
    stride = pipeline["partition"]["properties"]["Stride"]
    yield (f"The signal was partitioned by its ordinal patterns {cite('patterns')} of order "
           f"{chosen['order']}, with a delay of {chosen['delay']} samples and a stride of {stride}"
           + (f", and a hysteresis of {chosen['hysteresis']:.2g}." if chosen["hysteresis"]
              else "."))
    yield from _of_map(summary, cite)
    if any(row["Multiplier"] is not None for row in summary["orbits"]):
        yield (f"Unstable periodic orbits up to period "
               f"{pipeline['orbits']['properties']['MaximumPeriod']} were found from close returns "
               f"{cite('orbits')}, and refined by Newton's method on local fits.")
    if summary["dimensions"]:
        yield f"The correlation dimension is from the slopes of its sums {cite('dimension')}."
    if summary["recurrence"]:
        yield (f"The recurrence plot {cite('recurrence')} has {summary['recurrence']['States']} "
               "states.")
    yield from _of_verdict(summary, cite)
    if "forecaster" in pipeline:
        yield ("The forecast is by the model that best forecast the last fifth of the record from "
               "the rest, and its 90% band is from an ensemble with that model's own errors.")


def _of_sweep(summary: Summary, cite: Cite) -> Iterator[str]:
    chosen, rows = summary["chosen"], summary["regimes"]
    settings = summary["pipeline"]["bifurcation"]["properties"]
    yield (f"The bifurcation diagram shows the {'entrances to ' * (',' in chosen['section'])}"
           f"{chosen['section']} of {_names([chosen['signal']])} against "
           f"{_names([chosen['parameter']])}, in {len(rows)} slices.")
    if done := sorted({row["Preparation"] for row in rows} - {""}):
        yield f"Slices were prepared as they needed ({_as_text('; '.join(done))})."
    yield (f"Each was judged by itself, with ordinal patterns {cite('patterns')} of order "
           f"{settings['Order']}.")
    if methods := sorted({row["Method"] for row in rows if row["Exponent"]} & set(ESTIMATES)):
        yield f"Its largest Lyapunov exponent is from local fits to its motion {cite(*methods)}."
    if any(row["PValue"] is not None for row in rows):
        yield ("Slices that did not repeat were tested against amplitude-adjusted Fourier "
               f"surrogates {cite('surrogates')}.")


def _of_field(summary: Summary, cite: Cite) -> Iterator[str]:
    chosen, flow = summary["chosen"], summary["pipeline"].get("flow")
    most = flow and flow["properties"]["NumberOfModes"]
    yield (f"The field {_names([chosen['signal']])} was reduced to its leading proper orthogonal "
           f"modes {cite('modes')}"
           + (f", at most {most}," if most else ",")
           + " whose amplitudes were judged as one state.")
    yield from _of_verdict(summary, cite)
    yield (f"The history of each {'cell' if chosen['cells'] else 'point'} was judged with ordinal "
           f"patterns {cite('patterns')} of order {chosen['order']} and a delay of "
           f"{chosen['delay']} time steps.")


def methods_of(summary: Summary) -> str:
    """As Markdown. It cites only what was used."""
    cited: list[str] = []

    def cite(*keys: str) -> str:
        cited.extend(key for key in keys if key not in cited)
        return "[" + ", ".join(str(cited.index(key) + 1) for key in keys) + "]"

    words = _of_sweep if "regimes" in summary else _of_field if "files" in summary else _of_analysis
    paragraph = " ".join([
        f"The data were analysed with OrdinalSections {summary['plugin_version']}, which "
        f"implements ordinal Poincaré sections {cite('sections')}.", *words(summary, cite)])
    return paragraph + "\n\n" + "".join(
        f"{number}. {REFERENCES[key]}\n" for number, key in enumerate(cited, 1))
