//! A due date, or the time of handing in.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::words::counted;

const DAY: i64 = 86_400;
const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// An instant, with the offset of the clock that told it. It is written as in RFC 3339, and ordered by time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    /// Since 1970 began in UTC.
    pub seconds: i64,
    /// How many minutes the clock is ahead of UTC.
    pub offset: i32,
}

impl Moment {
    /// Whether it comes after `other`, whatever their clocks.
    pub fn is_after(self, other: Self) -> bool {
        self.seconds > other.seconds
    }

    /// How long after `earlier` it is, in whole units: `5 minutes`, `26 hours`, `3 days`.
    pub fn since(self, earlier: Self) -> String {
        match ((self.seconds - earlier.seconds) / 60).max(1) as usize {
            minutes @ ..120 => counted(minutes, "minute", "minutes"),
            minutes @ ..2880 => format!("{} hours", minutes / 60),
            minutes => format!("{} days", minutes / 1440),
        }
    }

    /// As people write it: `1 Mar 2027, 23:59`.
    pub fn in_words(self) -> String {
        let [year, month, day, hour, minute, _] = self.fields();
        format!("{day} {} {year}, {hour:02}:{minute:02}", MONTHS[month as usize - 1])
    }

    /// Year, month, day, hour, minute and second on its own clock.
    fn fields(self) -> [i64; 6] {
        let local = self.seconds + i64::from(self.offset) * 60;
        let (days, time) = (local.div_euclid(DAY), local.rem_euclid(DAY));
        let mut year = 1970 + days.div_euclid(365);
        while days_before(year, 1) > days {
            year -= 1;
        }
        while days_before(year + 1, 1) <= days {
            year += 1;
        }
        let month = (1..=12).rfind(|&month| days_before(year, month) <= days).unwrap_or(1);
        [year, month, days - days_before(year, month) + 1, time / 3600, time / 60 % 60, time % 60]
    }
}

/// The days from 1970 to the first of a month. Years are counted from March, so that a leap day comes last.
fn days_before(year: i64, month: i64) -> i64 {
    let (year, month) = if month <= 2 { (year - 1, month + 9) } else { (year, month - 3) };
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    365 * year + leap_days + (153 * month + 2) / 5 - 719_468
}

/// The numbers of `12:30`, each of one to four digits.
fn numbers(text: &str, separator: char) -> Option<Vec<i64>> {
    let number = |part: &str| {
        let is_digits = part.len() <= 4 && part.bytes().all(|byte| byte.is_ascii_digit());
        part.parse().ok().filter(|_| is_digits)
    };
    text.split(separator).map(number).collect()
}

fn offset_of(zone: &str) -> Option<i64> {
    let (sign, digits) = match zone.as_bytes().first() {
        None => return Some(0),
        Some(b'+') => (1, &zone[1..]),
        Some(b'-') => (-1, &zone[1..]),
        _ => return zone.eq_ignore_ascii_case("z").then_some(0),
    };
    let (hours, minutes) = match numbers(digits, ':')?[..] {
        [hours, minutes] => (hours, minutes),
        [joined] if digits.len() == 4 => (joined / 100, joined % 100),
        [hours] => (hours, 0),
        _ => return None,
    };
    (hours < 24 && minutes < 60).then_some(sign * (hours * 60 + minutes))
}

fn read(text: &str) -> Option<Moment> {
    let (date, rest) = text.split_once(['T', 't', ' ']).unwrap_or((text, "23:59:59"));
    let [year @ 1000..=9999, month @ 1..=12, day] = numbers(date, '-')?[..] else { return None };
    let days = days_before(year, month) + day - 1;
    if day < 1 || days >= days_before(year + month / 12, month % 12 + 1) {
        return None;
    }
    let (time, zone) = rest.split_at(rest.find(['Z', 'z', '+', '-']).unwrap_or(rest.len()));
    let time = match numbers(time.split('.').next()?.trim(), ':')?[..] {
        [hour @ 0..24, minute @ 0..60] => hour * 3600 + minute * 60,
        [hour @ 0..24, minute @ 0..60, second @ 0..=60] => hour * 3600 + minute * 60 + second,
        _ => return None,
    };
    let offset = offset_of(zone)?;
    Some(Moment { seconds: days * DAY + time - offset * 60, offset: offset as i32 })
}

/// A time without a zone is in UTC, and a date alone is the last second of that day.
impl FromStr for Moment {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        read(text.trim()).ok_or("expected a date and time such as 2027-03-01T23:59+01:00")
    }
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [year, month, day, hour, minute, second] = self.fields();
        write!(f, "{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")?;
        let (sign, minutes) = (if self.offset < 0 { '-' } else { '+' }, self.offset.abs());
        match minutes {
            0 => f.write_str("Z"),
            _ => write!(f, "{sign}{:02}:{:02}", minutes / 60, minutes % 60),
        }
    }
}

impl Serialize for Moment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for Moment {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
