"""The names by which people know each component."""

import re

# ChemSep's or CoolProp's name -> the name that the library shows.
RENAMED = {
    "helium-4": "helium",
    "monochlorobenzene": "chlorobenzene",
    "n,n-dimethylformamide": "N,N-dimethylformamide",
    "n,n-dimethylacetamide": "N,N-dimethylacetamide",
    "n-aminoethyl piperazine": "N-aminoethyl piperazine",
    "n-aminoethyl ethanolamine": "N-aminoethyl ethanolamine",
    "methyl diethanolamine": "methyldiethanolamine",
    "R227EA": "R227ea",
    "R236EA": "R236ea",
    "R236FA": "R236fa",
    "R152A": "R152a",
    "R365MFC": "R365mfc",
    "R1233zd(E)": "R1233zdE",
    "R1234ze(E)": "R1234zeE",
    "R1234ze(Z)": "R1234zeZ",
    "R1336mzz(E)": "R1336mzzE",
    "R1336mzz(Z)": "R1336mzzZ",
    "CycloPropane": "cyclopropane",
    "HeavyWater": "heavy water",
    "Deuterium": "deuterium",
    "MethylStearate": "methyl stearate",
    "MethylOleate": "methyl oleate",
    "MethylPalmitate": "methyl palmitate",
    "MM": "hexamethyldisiloxane",
    "MDM": "octamethyltrisiloxane",
}

NORMAL_PARAFFINS = (
    "methane ethane propane n-butane n-pentane n-hexane n-heptane n-octane n-nonane n-decane "
    "n-undecane n-dodecane n-tridecane n-tetradecane n-pentadecane n-hexadecane n-heptadecane "
    "n-octadecane n-nonadecane n-eicosane n-heneicosane n-docosane n-tricosane n-tetracosane "
    "n-pentacosane n-hexacosane n-heptacosane n-octacosane n-nonacosane"
).split()

EVERYDAY = {
    "methane": "R50",
    "ethane": "R170",
    "propane": "n-propane; R290",
    "n-butane": "R600",
    "isobutane": "i-butane; iso-butane; 2-methylpropane; iC4; i-C4; R600a",
    "isopentane": "i-pentane; iso-pentane; 2-methylbutane; iC5; i-C5; R601a",
    "n-pentane": "R601",
    "neopentane": "2,2-dimethylpropane; neoC5",
    "2-methylpentane": "isohexane; iC6",
    "2,2,4-trimethylpentane": "isooctane; iso-octane; iC8",
    "n-hexadecane": "cetane",
    "ethylene": "ethene; R1150",
    "propylene": "propene; R1270",
    "acetylene": "ethyne",
    "methylacetylene": "propyne",
    "propadiene": "allene",
    "ethylacetylene": "1-butyne",
    "dimethylacetylene": "2-butyne",
    "1-butene": "but-1-ene; 1-butylene",
    "isobutene": "isobutylene; 2-methylpropene",
    "1,3-butadiene": "butadiene",
    "toluene": "methylbenzene",
    "cumene": "isopropylbenzene",
    "mesitylene": "1,3,5-trimethylbenzene",
    "o-xylene": "ortho-xylene",
    "m-xylene": "meta-xylene",
    "p-xylene": "para-xylene",
    "water": "steam; R718",
    "heavy water": "D2O",
    "deuterium": "D2",
    "ammonia": "NH3; R717",
    "nitrogen": "R728",
    "helium": "helium-4",
    "carbon dioxide": "R744",
    "hydrogen sulfide": "hydrogen sulphide",
    "sulfur dioxide": "SO2; sulphur dioxide",
    "sulfur trioxide": "SO3; sulphur trioxide",
    "sulfur hexafluoride": "SF6; sulphur hexafluoride",
    "carbonyl sulfide": "carbonyl sulphide",
    "carbon disulfide": "carbon disulphide",
    "hydrogen chloride": "HCl",
    "hydrogen cyanide": "HCN",
    "nitric oxide": "nitrogen monoxide",
    "nitrogen tetroxide": "dinitrogen tetroxide",
    "phosgene": "COCl2",
    "methanol": "CH3OH; MeOH; methyl alcohol",
    "ethanol": "C2H5OH; EtOH; ethyl alcohol",
    "1-propanol": "n-propanol; propan-1-ol",
    "isopropanol": "2-propanol; propan-2-ol; isopropyl alcohol; IPA",
    "1-butanol": "n-butanol; butan-1-ol",
    "2-butanol": "sec-butanol",
    "2-methyl-1-propanol": "isobutanol",
    "2-methyl-2-propanol": "tert-butanol; t-butanol",
    "1-pentanol": "n-pentanol",
    "1-hexanol": "n-hexanol",
    "ethylene glycol": "MEG; monoethylene glycol",
    "diethylene glycol": "DEG",
    "triethylene glycol": "TEG",
    "glycerol": "glycerin; glycerine",
    "acetone": "propanone; 2-propanone",
    "methyl ethyl ketone": "MEK; butanone; 2-butanone",
    "methyl isobutyl ketone": "MIBK",
    "acetic acid": "ethanoic acid; CH3COOH",
    "acetaldehyde": "ethanal",
    "formaldehyde": "methanal; HCHO",
    "dimethyl ether": "DME",
    "methyl tert-butyl ether": "MTBE",
    "tert-butyl ethyl ether": "ETBE",
    "methyl tert-pentyl ether": "TAME",
    "tetrahydrofuran": "THF",
    "1,4-dioxane": "dioxane",
    "ethylene oxide": "oxirane",
    "1,2-propylene oxide": "propylene oxide",
    "dimethyl sulfoxide": "DMSO",
    "N,N-dimethylformamide": "dimethylformamide; DMF",
    "monoethanolamine": "MEA; ethanolamine",
    "diethanolamine": "DEA",
    "methyldiethanolamine": "MDEA",
    "methyl mercaptan": "methanethiol",
    "ethyl mercaptan": "ethanethiol",
    "methyl chloride": "chloromethane; R40",
    "ethyl chloride": "chloroethane",
    "vinyl chloride": "VCM; chloroethene",
    "1,2-dichloroethane": "EDC; ethylene dichloride",
    "chloroform": "trichloromethane",
    "carbon tetrachloride": "tetrachloromethane",
    "chlorobenzene": "monochlorobenzene",
    "R134a": "1,1,1,2-tetrafluoroethane; HFC-134a",
    "R32": "difluoromethane",
    "R22": "chlorodifluoromethane",
    "R12": "dichlorodifluoromethane",
    "R11": "trichlorofluoromethane",
    "R14": "tetrafluoromethane",
    "R23": "trifluoromethane",
    "R125": "pentafluoroethane",
    "R1234yf": "HFO-1234yf",
    "R1234zeE": "R1234ze",
    "R1233zdE": "R1233zd",
    "hexamethyldisiloxane": "MM",
    "octamethyltrisiloxane": "MDM",
}


def shown_name(source_name: str) -> str:
    """ChemSep capitalizes its names; refrigerant numbers keep their case."""
    name = source_name if source_name in RENAMED or re.match(r"RC?\d", source_name) else source_name.lower()
    return RENAMED.get(name, name)


def aliases(name: str) -> list[str]:
    """Other names of a component, apart from its formula and CAS number."""
    found = [alias for alias in EVERYDAY.get(name, "").split("; ") if alias]
    if name.startswith("n-"):
        found.insert(0, name[2:])
    if name in NORMAL_PARAFFINS:
        carbons = NORMAL_PARAFFINS.index(name) + 1
        found += [f"C{carbons}"] + ([f"nC{carbons}", f"n-C{carbons}"] if carbons > 2 else [])
    return found + [f"R-{other[1:]}" for other in [name, *found] if re.match(r"RC?\d", other)]
