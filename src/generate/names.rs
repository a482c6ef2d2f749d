//! Invented names that sound like their region.

use super::{Dice, Zone};
use crate::domain::NationId;
use rand::seq::SliceRandom;

/// Beginnings and endings, each list parted by spaces. An underscore is a space in the name.
struct Language {
    stems: &'static str,
    towns: &'static str,
    rivers: &'static str,
}

const ARABIC: Language = Language {
    stems: "Bir_ Sidi_ Ain_ El_ Ras_ Qasr_ Tel_ Deir_ Gabr_ Zawiyat_",
    towns: "Hamra Zafir Mansur Tamra Rahil Sabkha Halim Nakhla Dahab Farid Qasim Barid Safra Munir Ghazal Harith",
    rivers: "",
};
const FRENCH: Language = Language {
    stems: "Aubr Bell Carv Dorm Éperv Ferr Gival Harn Lign Marv Norr Orv Perr Rouv Sauv Torn Vaul",
    towns: "igny ancourt eville ières emont ais ennes ac euil efort",
    rivers: "ette onne elle",
};
const GERMAN: Language = Language {
    stems: "Ahren Birken Dorn Eichen Falken Gold Hasel Iller Kalten Linden Mühl Neuen Ober Rothen Stein Tann Wester",
    towns: "bach burg dorf feld hausen heim stedt rode hagen brück",
    rivers: "ach au",
};
const GREEK: Language = Language {
    stems: "Agri Kastr Lefk Mavr Pal Petr Xer Kal Anem Dendr Vath Ner Chrys Lith",
    towns: "ochori opoli ovouni okambos adia ini ikos iotissa anos eika",
    rivers: "opotamos orema",
};
const ITALIAN: Language = Language {
    stems: "Alv Bors Camp Fior Gavell Lucc Mont Orv Pesc Rocc Serr Torr Vall Cerr Sav",
    towns: "ano etto ella ona aro iglia ino ata ecchio esano",
    rivers: "ento urno one",
};
const NORSE: Language = Language {
    stems: "Bjørn Dal Elg Fager Gran Hav Is Kvit Lang Myr Nord Rein Skog Stor Tjern Ulv Vest",
    towns: "vik nes stad heim sund moen haug by vang rud",
    rivers: "elva åa",
};
const POLISH: Language = Language {
    stems: "Biel Brzez Dąbr Gór Jawor Kalin Lip Łęcz Mił Olsz Radz Sosn Tarn Wierzb Żur",
    towns: "owo ice ów any ówka iny owiec nica no isko",
    rivers: "awa na",
};
const RUSSIAN: Language = Language {
    stems: "Berez Dubr Gorel Kamen Klen Lesn Malin Olkh Pokr Rzhav Sosn Tikh Volch Yasen Zarech",
    towns: "ovka ovo ino sk itsy ets oye ichi any ogorsk",
    rivers: "aya itsa",
};

/// Hands out each name once.
pub struct NamePool {
    towns: Vec<String>,
    rivers: Vec<String>,
}

impl NamePool {
    /// Within a zone, the language follows from who is fighting there.
    pub fn new(zone: Zone, [attacker, defender]: [&NationId; 2], dice: &mut Dice) -> Self {
        let involves = |id| attacker.as_str() == id || defender.as_str() == id;
        let language = match zone {
            Zone::Desert => ARABIC,
            Zone::Mediterranean if involves("greece") => GREEK,
            Zone::Mediterranean => ITALIAN,
            Zone::WesternEurope if defender.as_str() == "germany" => GERMAN,
            Zone::WesternEurope => FRENCH,
            Zone::EasternEurope if involves("poland") => POLISH,
            Zone::EasternEurope => RUSSIAN,
            Zone::Nordic => NORSE,
        };
        let mut all = |stems: &str, endings: &str| {
            let join = |stem: &str| {
                endings
                    .split(' ')
                    .map(|ending| stem.replace('_', " ") + ending)
                    .collect::<Vec<_>>()
            };
            let mut names: Vec<_> = stems.split(' ').flat_map(join).collect();
            names.shuffle(dice);
            names
        };
        Self {
            towns: all(language.stems, language.towns),
            rivers: match language.rivers {
                "" => all("Wadi_", language.towns),
                endings => all(language.stems, endings),
            },
        }
    }

    pub fn town(&mut self) -> Option<String> {
        self.towns.pop()
    }

    pub fn river(&mut self) -> Option<String> {
        self.rivers.pop()
    }
}
