"""The controlled terms of CDISC's SDTM that tumour data needs. Their codes are NCIt's."""

import re

from aimgraph.document import Code
from aimgraph.terminology.dicom import modality
from aimgraph.terminology.schemes import SDTM_SCHEME

# By --TESTCD: the code, and the name that --TEST has.
TESTS = {
    "TUMIDENT": ("C94523", "Tumor Identification"),
    "TUSPLIT": ("C96642", "Tumor Split"),
    "TUMERGE": ("C94525", "Tumor Merged"),
    "LDIAM": ("C96684", "Longest Diameter"),
    "LPERP": ("C96685", "Longest Perpendicular"),
    "DIAMETER": ("C25285", "Diameter"),
    "SUMDIAM": ("C96631", "Sum of Diameter"),
    "TUMSTATE": ("C96643", "Tumor State"),
    "LNSTATE": ("C124448", "Lymph Node State"),
    "NEWCONF": ("C103421", "New Tumor Confirmed"),
    "TRGRESP": ("C94534", "Target Response"),
    "NTRGRESP": ("C94535", "Non-target Response"),
    "NEWLPROG": ("C103420", "New Lesion Progression"),
    "OVRLRESP": ("C96613", "Overall Response"),
}
LOCATIONS = {
    "ADRENAL GLAND": "C12666",
    "BLADDER": "C12414",
    "BONE": "C12366",
    "BRAIN": "C12439",
    "BREAST": "C12971",
    "COLON": "C12382",
    "ESOPHAGUS": "C12389",
    "GALLBLADDER": "C12377",
    "HEART": "C12727",
    "KIDNEY": "C12415",
    "LARGE INTESTINE": "C12379",
    "LIVER": "C12392",
    "LUNG": "C12468",
    "LYMPH NODE": "C12745",
    "OVARY": "C12404",
    "PANCREAS": "C12393",
    "PROSTATE GLAND": "C12410",
    "SKIN": "C12470",
    "SMALL INTESTINE": "C12386",
    "SPLEEN": "C12432",
    "STOMACH": "C12391",
    "TESTIS": "C12412",
    "THYROID GLAND": "C12400",
    "UTERUS": "C12405",
}
EVALUATORS = ("INVESTIGATOR", "INDEPENDENT ASSESSOR", "ADJUDICATOR", "ADJUDICATION COMMITTEE", "RADIOLOGIST", "READER")
# By DICOM's modality: the term of --METHOD, and what marks its variants. On PET/CT, lesions are measured on the CT.
METHODS = {
    "CT": ("CT SCAN", r"\bCT\b|(?<!EMISSION )COMPUTED TOMOGRAPHY"),
    "MR": ("MRI", r"\bMRI?\b|MAGNETIC RESONANCE"),
    "PT": ("PET SCAN", r"\bPET\b"),
    "US": ("ULTRASOUND", r"ULTRASOUND"),
    "MG": ("MAMMOGRAPHY", r"MAMMOGRA"),
    "DX": ("X-RAY", r"X-?RAY"),
    "NM": ("SCINTIGRAPHY", r"SCINTIGRAPHY|\bSPECT\b|BONE SCAN"),
}


def own_term(text: str, meaning: str = "") -> Code:
    return Code(text.upper(), SDTM_SCHEME, meaning or text)


def test_term(code: str, name: str) -> Code:
    if code in TESTS:
        return Code(TESTS[code][0], "NCIt", TESTS[code][1])
    if code == "SAXIS":  # which trials use, though the code list lacks it
        return Code("103340004", "SCT", "Short axis")
    return own_term(code, name)


def location_term(text: str) -> Code:
    return Code(LOCATIONS[text.upper()], "NCIt", text) if text.upper() in LOCATIONS else own_term(text)


def location_of(organ: str) -> str:
    """The term for an organ of the built-in list."""
    return organ.upper() if organ.upper() in LOCATIONS else f"{organ.upper()} GLAND"


def modality_of(method: str) -> Code:
    for code, (_, pattern) in METHODS.items():
        if re.search(pattern, method.upper()):
            return modality(code)
    return own_term(method)


def method_of(modality_code: str) -> str:
    return METHODS[modality_code][0] if modality_code in METHODS else modality_code
