"""A component's name gives the compound that is meant, or says what it was taken for."""

import warnings

import pytest

import thermo_nh3_visc as nh3
from thermo_nh3_visc.correlations import registry
from thermo_nh3_visc.direct import component_names
from thermo_nh3_visc.direct.component_names import resolve
from thermo_nh3_visc.direct.shorthand import SHORTHAND

PLANT = {
    "H2": "hydrogen",
    "N2": "nitrogen",
    "O2": "oxygen",
    "CO": "carbon monoxide",
    "CO2": "carbon dioxide",
    "NO": "nitric oxide",
    "NO2": "nitrogen dioxide",
    "N2O": "nitrous oxide",
    "He": "helium",
    "Ar": "argon",
    "H2S": "hydrogen sulfide",
    "COS": "carbonyl sulfide",
    "HCl": "hydrogen chloride",
    "HCN": "hydrogen cyanide",
    "C2H6": "ethane",
    "C3H6": "propylene",
    "C3H8": "propane",
    "C6H6": "benzene",
    "CH3OH": "methanol",
    "HCOOH": "formic acid",
    "CCl4": "carbon tetrachloride",
    "CH4N2O": "urea",
    "CO(NH2)2": "urea",
    "(NH2)2CO": "urea",
    "NH2CONH2": "urea",
    "NaCl": "sodium chloride",
    "NaHCO3": "sodium bicarbonate",
    "C1": "methane",
    "iC4": "isobutane",
    "n-C5": "pentane",
    "R717": "ammonia",
    "steam": "water",
    "water vapour": "water",
    "7440-01-9": "neon",
    "hydrogen gas": "hydrogen",
}


def said_of(name, share=0.5):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        zs = {"NH3": 1.0 - share, name: share}
        nh3.mixture_viscosity(300.0, 2e6, zs=zs, phase="liquid", out_of_range="nan")
    return [str(each.message) for each in caught if each.category is UserWarning]


@pytest.mark.parametrize("name", PLANT)
def test_a_plants_usual_names_are_read_in_any_case_and_stay_quiet(name):
    meant = resolve(PLANT[name])
    styles = {name, name.lower(), name.upper(), name.capitalize(), f" {name} "} - {"Co", "No"}
    for styled in styles:
        assert (resolve(styled).zs, resolve(styled).doubt) == (meant.zs, ""), styled
    assert not meant.doubt


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        *(
            (name, "formula")
            for name in ["C2H5OH", "CH3COOH", "ch3coch3", "C4H10", "C2H4Cl2", "HNCO"]
        ),
        *(
            (name, "abbreviation")
            for name in ["LPG", "lpg", "NG", "TEA", "PG", "C56", "CN", "10", "ether"]
        ),
        ("flue gas", "gas"),
        *(
            (name, "trade name")
            for name in ["balance", "Balance", "liquid", "carrier", "result", "monitor", "control"]
        ),
        *((name, "parahydrogen") for name in ["ph2", "PH2", "Ph2"]),
        ("od2", "orthodeuterium"),
    ],
)
def test_what_is_no_name_gets_a_warning_that_says_what_it_was_taken_for(name, kind):
    named = resolve(name)
    assert kind in named.doubt
    if "liquid" in named.phases:
        (message,) = (each for each in said_of(name) if "no data back" not in each)
        assert f"zs[{name!r}] means {named.common_name}, " in message
        assert "CAS number" in message
        assert said_of(name, share=0.0) == []
    assert not resolve(*named.zs).doubt


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *{"N02": "NO2", "C02": "CO2", "c02": "CO2", "C0": "CO", "H20": "H2O", "02": "O2"}.items(),
        *{"N20": "N2O", "S02": "SO2", "H2S04": "H2SO4", "HN03": "HNO3", "Na0H": "NaOH"}.items(),
    ],
)
def test_a_zero_for_the_letter_o_gives_what_was_meant_and_a_warning(typed, meant):
    assert resolve(typed).zs == resolve(meant).zs
    (message,) = (each for each in said_of(typed) if "letter O" in each)
    assert f"zs[{typed!r}] means {resolve(meant).common_name}" in message


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *{"sulphur": "sulfur", "SULPHUR": "sulfur", "Sulphur dioxide": "SO2"}.items(),
        *{"CarbonDioxide": "CO2", "carbonmonoxide": "CO", "HydrogenSulphide": "H2S"}.items(),
        *{"nitrous_oxide": "N2O", "MethylTertButylEther": "1634-04-4"}.items(),
        *{"MEA": "ethanolamine", "dea": "diethanolamine", "MEG": "ethylene glycol"}.items(),
        *{"MDEA": "methyl diethanolamine", "DIPA": "diisopropanolamine"}.items(),
        *{"DGA": "2-(2-aminoethoxy)ethanol", "DEG": "diethylene glycol"}.items(),
        *{"TEG": "triethylene glycol", "MPG": "propylene glycol", "IPA": "isopropanol"}.items(),
        *{"DME": "dimethyl ether", "MeOH": "methanol", "EtOH": "ethanol"}.items(),
        *{"NMP": "n-methyl-2-pyrrolidone", "THF": "tetrahydrofuran"}.items(),
        *{"2-propenyl sulphide": "592-88-1", "Li2O": "Li2O", "2-picoline": "109-06-8"}.items(),
        *{"C10": "decane", "C20": "eicosane", "caustic soda": "NaOH"}.items(),
        *{"glycerine": "glycerol", "ethylene": "C2H4", "isooctane": "540-84-1"}.items(),
    ],
)
def test_an_ordinary_name_gives_its_compound_without_a_warning(typed, meant):
    assert (resolve(typed).zs, resolve(typed).doubt) == (resolve(meant).zs, "")


def test_a_zero_in_a_count_stays_a_zero():
    assert (resolve("C4H10").common_name, "zero" in resolve("C4H10").doubt) == ("butane", False)


def test_every_refrigerants_number_is_coolprops_with_or_without_a_hyphen():
    CAS_of = pytest.importorskip("CoolProp.CoolProp").get_fluid_param_string
    numbers = [name[1:].replace("(e)", "(E)") for name in SHORTHAND if name.startswith("r")]
    assert {"22", "32", "125", "290"} < set(numbers)
    for number in numbers:
        for typed in (f"R{number}", f"R-{number}", f"r {number}"):
            assert (*resolve(typed).zs, resolve(typed).doubt) == (CAS_of(f"R{number}", "CAS"), "")


def test_thermo_knows_every_short_name():
    for name in SHORTHAND:
        zs = {"NH3": 0.9, name: 0.1}
        assert nh3.mixture_viscosity(600.0, 1e5, zs=zs, phase="gas") > 1e-5, name


def test_a_pure_fluid_may_be_named_without_its_space():
    assert nh3.methods("CarbonDioxide") == nh3.methods("CO2")


def test_a_spelling_that_chemicals_reads_rightly_is_not_changed_for_an_isomer():
    assert resolve("c2h5oh").common_name == "ethanol"


@pytest.mark.parametrize(("name", "meant"), [("Co", "cobalt"), ("neon", "neon"), ("c2", "ethane")])
def test_a_name_that_could_be_spelt_as_another_formula_keeps_its_meaning(name, meant):
    assert (resolve(name).common_name, resolve(name).doubt) == (meant, "")


@pytest.mark.parametrize("name", [7, None, ("H2",), "(", "c3h99"])
def test_anything_else_is_refused(name):
    with pytest.raises(nh3.InputError, match="is unknown"):
        resolve(name)


@pytest.mark.parametrize("letter", ["a", "C", "0", " x"])
def test_a_name_longer_than_any_real_one_is_refused_without_a_search(letter, monkeypatch):
    asked = []
    monkeypatch.setattr("thermo_nh3_visc.correlations.registry._look_up", asked.append)
    name = (letter * 1001)[:1001]
    for call in (lambda: resolve(name), lambda: nh3.viscosity(300.0, 1e5, fluid=name)):
        with pytest.raises(nh3.InputError, match="1,001 characters; allowed: up to 1,000") as error:
            call()
        assert len(str(error.value)) < 150
    assert asked == []
    with pytest.raises(nh3.InputError, match="unknown"):
        resolve(name[:1000])
    assert len(asked) < 10


@pytest.mark.slow
def test_no_real_name_is_too_long():
    from chemicals.identifiers import get_pubchem_db

    (tables := get_pubchem_db()).autoload_main_db()
    assert max(map(len, tables.name_index)) <= registry.LONGEST_NAME
    words = [name for name in tables.name_index if name.replace(" ", "").isalpha()]
    assert max(map(len, words)) <= component_names.LONGEST_WORDS
