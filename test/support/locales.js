/** Locales that between them have every common order, digit, separator, day period and calendar. */
export const manyLocales = Intl.DateTimeFormat.supportedLocalesOf(
  `am ar ar-EG ar-MA ar-SA bg bn ca cs da de de-AT de-CH el en-AU en-CA en-GB en-IN en-US en-ZA es es-MX et fa fi fr
  fr-CA he hi hi-u-nu-deva hr hu id it ja ko lt lv mr ms nb nl pl pt-BR pt-PT ro ru sk sl sr sv sw ta te th th-u-nu-thai
  tr uk ur vi zh zh-HK zh-TW`.split(/\s+/),
);
