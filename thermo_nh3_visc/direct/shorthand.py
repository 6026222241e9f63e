"""A plant's short names that chemicals lacks, or takes for another compound.

Each is in lower case, without spaces or hyphens, beside its CAS number.
"""

SHORTHAND = {
    # Solvents
    "mea": "141-43-5",  # monoethanolamine
    "dea": "111-42-2",  # diethanolamine
    "mdea": "105-59-9",  # methyldiethanolamine
    "dipa": "110-97-4",  # diisopropanolamine
    "dga": "929-06-6",  # diglycolamine
    "meg": "107-21-1",  # monoethylene glycol
    "deg": "111-46-6",  # diethylene glycol
    "teg": "112-27-6",  # triethylene glycol
    "mpg": "57-55-6",  # monopropylene glycol
    "dme": "115-10-6",  # dimethyl ether
    "meoh": "67-56-1",  # methanol
    "etoh": "64-17-5",  # ethanol
    "ipa": "67-63-0",  # isopropanol
    "nmp": "872-50-4",  # N-methylpyrrolidone
    "thf": "109-99-9",  # tetrahydrofuran
    # Refrigerants, by their ASHRAE numbers. correlations/registry.py has R717, R718 and R744.
    "r11": "75-69-4",
    "r12": "75-71-8",
    "r13": "75-72-9",
    "r14": "75-73-0",
    "r21": "75-43-4",
    "r22": "75-45-6",
    "r23": "75-46-7",
    "r32": "75-10-5",
    "r40": "74-87-3",
    "r41": "593-53-3",
    "r50": "74-82-8",
    "r113": "76-13-1",
    "r114": "76-14-2",
    "r115": "76-15-3",
    "r116": "76-16-4",
    "r123": "306-83-2",
    "r124": "2837-89-0",
    "r125": "354-33-6",
    "r134a": "811-97-2",
    "r141b": "1717-00-6",
    "r142b": "75-68-3",
    "r143a": "420-46-2",
    "r152a": "75-37-6",
    "r170": "74-84-0",
    "r218": "76-19-7",
    "r227ea": "431-89-0",
    "r236fa": "690-39-1",
    "r245fa": "460-73-1",
    "r290": "74-98-6",
    "r600": "106-97-8",
    "r600a": "75-28-5",
    "r601": "109-66-0",
    "r601a": "78-78-4",
    "r1150": "74-85-1",
    "r1233zd(e)": "102687-65-0",
    "r1234yf": "754-12-1",
    "r1234ze(e)": "29118-24-9",
    "r1270": "115-07-1",
}
