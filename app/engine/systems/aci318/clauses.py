"""Where each rule stands in each edition. Numbers stop at the third level, unless a maker's report confirms more."""

TITLES = {
    2014: "ACI 318-14, Building Code Requirements for Structural Concrete, chapter 17",
    2019: "ACI 318-19, Building Code Requirements for Structural Concrete, chapter 17",
}

_CLAUSES = {
    "concrete strength": ("17.2.7", "17.3.1"),
    "lightweight": ("17.2.6", "17.2.4"),
    "lambda": ("19.2.4", "19.2.4"),
    "size": ("17.3.2", "17.3.2"),
    "adhesive depth": ("17.3.2", "17.3.3"),
    "phi": ("17.3.3", "17.5.3"),
    "design": ("17.3.1", "17.5.2"),
    "seismic": ("17.2.3", "17.10"),
    "seismic tension": ("17.2.3.4.3", "17.10.5"),
    "seismic shear": ("17.2.3.5.3", "17.10.6"),
    "steel tension": ("17.4.1", "17.6.1"),
    "breakout": ("17.4.2", "17.6.2"),
    "breakout strength": ("Eq 17.4.2.1", "17.6.2"),
    "breakout area": ("Eq 17.4.2.1c", "17.6.2"),
    "breakout basic": ("Eq 17.4.2.2a", "17.6.2"),
    "breakout edge": ("Eq 17.4.2.5b", "17.6.2"),
    "breakout splitting": ("Eq 17.4.2.7b", "17.6.2"),
    "pullout": ("17.4.3", "17.6.3"),
    "blowout": ("17.4.4", "17.6.4"),
    "bond": ("17.4.5", "17.6.5"),
    "bond strength": ("Eq 17.4.5.1", "17.6.5"),
    "bond area": ("Eq 17.4.5.1c", "17.6.5"),
    "bond reach": ("Eq 17.4.5.1d", "17.6.5"),
    "bond basic": ("Eq 17.4.5.2", "17.6.5"),
    "bond edge": ("Eq 17.4.5.4b", "17.6.5"),
    "bond splitting": ("Eq 17.4.5.5b", "17.6.5"),
    "steel shear": ("17.5.1", "17.7.1"),
    "edge breakout": ("17.5.2", "17.7.2"),
    "pryout": ("17.5.3", "17.7.3"),
    "interaction": ("17.6", "17.8"),
    "splitting": ("17.7", "17.9"),
}

REFERENCES = {
    edition: {rule: f"ACI 318-{edition % 100} {numbers[place]}" for rule, numbers in _CLAUSES.items()}
    for place, edition in enumerate(TITLES)
}
REFERENCES[2019]["screw depth"] = REFERENCES[2014]["screw depth"] = "ACI 318-19 17.3.4"
