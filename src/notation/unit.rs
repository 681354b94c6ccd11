//! The units that may stand beside a number.

use super::words::is_among;

pub const CURRENCY_SIGNS: &str = "$ € £ ¥ ₹ ₽ ₩ ₺ USD EUR GBP";
pub const TIMES: &str = "ms s sec min mins minutes h hr hrs hours days";
pub const DISTANCES: &str = "mm cm m km in ft yd mi nm miles";
const OTHERS: &str = "% ° °C °F mg g kg t lb lbs oz km/h kmh kph mph m/s knots l ml m² m³ l/s W kW MW kWh V kV bps kbps Mbps Gbps kB MB GB";
const LOCAL_CURRENCY_SIGNS: &str =
    "₪ ₫ ₱ ฿ ₴ ₦ ₸ ￥ 円 元 US$ R$ A$ AU$ C$ CA$ HK$ NZ$ NT$ S$ MX$ kr kr. zł Kč Rs Rs. Rp Fr. lei";
/// The ISO 4217 currency codes. We need the list: if any three capitals were a currency, the flight `UAL 123` would be
/// money.
const CURRENCY_CODES: &str = "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN \
    BWP BYN BZD CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GEL GHS GIP GMD GNF GTQ GYD \
    HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD \
    MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR \
    RMB RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS \
    UAH UGX UYU UZS VED VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG";

pub fn is_currency(unit: &str) -> bool {
    // A code must be in capitals, because many codes are also words: `all`, `top`, `cup`.
    let is_code = unit.len() == 3 && CURRENCY_CODES.split(' ').any(|code| code == unit);
    is_code
        || is_among(unit, CURRENCY_SIGNS)
        || is_among(unit, LOCAL_CURRENCY_SIGNS)
        || is_among(unit, "jpy chf cad aud inr")
}

pub fn is_known(unit: &str) -> bool {
    // A capital M means millions more often than it means metres.
    (unit != "M" && [TIMES, DISTANCES, OTHERS].iter().any(|list| is_among(unit, list))) || is_currency(unit)
}

/// Returns true if an unknown word could be a unit when it follows a number and a space.
pub fn is_plausible(word: &str) -> bool {
    word.len() <= 16
        && word.starts_with(char::is_alphabetic)
        && word.chars().all(|letter| letter.is_alphabetic() || "/.²³".contains(letter))
}
