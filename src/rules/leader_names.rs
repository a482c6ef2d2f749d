//! Invented surnames, put together from parts that sound at home in a unit's nation.
//! Recordings depend on these tables, so they must not change.

use super::dice::Dice;
use crate::domain::Nation;

struct Parts {
    /// Found in the nation's name, in lower case.
    nations: &'static [&'static str],
    stems: [&'static str; 8],
    endings: [&'static str; 6],
}

const BY_NATION: [Parts; 9] = [
    Parts {
        nations: &["german", "austria", "deutsch"],
        stems: [
            "Erlen", "Tauben", "Dorn", "Weiden", "Ulmen", "Kranich", "Quell", "Zeisig",
        ],
        endings: ["horst", "rath", "stieg", "lohe", "kamm", "wehr"],
    },
    Parts {
        nations: &["soviet", "russia", "ussr", "bulgaria"],
        stems: [
            "Zarech", "Velesh", "Torozh", "Lugar", "Metel", "Osinar", "Dubrash", "Yasenk",
        ],
        endings: ["ov", "in", "enko", "ichev", "anov", "atov"],
    },
    Parts {
        nations: &["france", "french", "belgi"],
        stems: [
            "Aubrel", "Corvel", "Sauvel", "Mirand", "Tessal", "Valdor", "Bressol", "Rouvel",
        ],
        endings: ["ac", "ier", "ot", "ange", "eau", "in"],
    },
    Parts {
        nations: &["ital"],
        stems: [
            "Corval", "Selvar", "Brenas", "Tormal", "Valdes", "Oriol", "Fiumar", "Ginestr",
        ],
        endings: ["etti", "ano", "ucci", "oni", "esi", "otto"],
    },
    Parts {
        nations: &["poland", "polish", "yugoslav", "serb"],
        stems: [
            "Olszar", "Brzoz", "Jawor", "Lipar", "Topol", "Sosnar", "Kalin", "Grabar",
        ],
        endings: ["anik", "ecki", "ewic", "usz", "iniec", "aj"],
    },
    Parts {
        nations: &["hungar"],
        stems: [
            "Nyár", "Fenyő", "Rét", "Sólyom", "Hárs", "Köd", "Szél", "Daru",
        ],
        endings: ["vári", "falvi", "hegyi", "laki", "réti", "halmi"],
    },
    Parts {
        nations: &["romania", "rumania"],
        stems: [
            "Arin", "Brazd", "Valcor", "Fagar", "Lunc", "Ulmar", "Stejor", "Codrel",
        ],
        endings: ["escu", "eanu", "aru", "oiu", "ache", "ila"],
    },
    Parts {
        nations: &["gree"],
        stems: [
            "Ampel", "Dafnar", "Kedr", "Lofar", "Myrtal", "Pefk", "Thymar", "Vrach",
        ],
        endings: ["akis", "idis", "atos", "oulis", "elis", "antis"],
    },
    Parts {
        nations: &["norw", "swed", "denmark", "finl"],
        stems: [
            "Rogne", "Myr", "Skodde", "Lyng", "Selje", "Ravne", "Tind", "Furu",
        ],
        endings: ["voll", "skar", "tveit", "hamar", "bekk", "rud"],
    },
];

const ELSEWHERE: Parts = Parts {
    nations: &[],
    stems: [
        "Alder", "Bracken", "Heron", "Marl", "Sedge", "Tarn", "Wren", "Gorse",
    ],
    endings: ["cote", "wick", "holme", "stead", "mere", "garth"],
};

pub(super) fn invent(nation: &Nation, dice: &mut Dice) -> String {
    let name = nation.name.to_lowercase();
    let is_at_home = |parts: &&Parts| parts.nations.iter().any(|word| name.contains(word));
    let parts = BY_NATION.iter().find(is_at_home).unwrap_or(&ELSEWHERE);
    let rank = dice.pick(&["Captain", "Major", "Colonel"]);
    let stem = dice.pick(&parts.stems);
    let ending = dice.pick(&parts.endings);
    format!("{rank} {stem}{ending}")
}
