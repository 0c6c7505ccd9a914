const FRENCH = { glyphs: "£'à°ç§^`éùè¨" };
const FRENCH_WITH_MUTES = { ...FRENCH, mutes: '^¨' };
const SPANISH = { glyphs: "#'@¡Ñ¿°`{ñ}~" };

/** The national keyboards (reference manual, "ISO/ASCII Character Set"). */
export const LANGUAGES = {
  swedish: { glyphs: "#'ÉÄÖÅÜéäöåü" },
  danish: { glyphs: "#'@ÆØÅ^`æøå~" },
  french: FRENCH,
  'french-mutes': FRENCH_WITH_MUTES,
  'french-qwerty': FRENCH,
  'french-qwerty-mutes': FRENCH_WITH_MUTES,
  german: { glyphs: "£'§ÄÖÜ^`äöüß" },
  uk: { glyphs: "£'@[\\]^`{|}~" },
  spanish: SPANISH,
  'spanish-mutes': { ...SPANISH, mutes: "'" },
};
