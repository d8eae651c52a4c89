//! Marks, kept in hundredths so that they add up exactly.

use std::fmt;
use std::iter::Sum;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

const MOST: u64 = 1_000_000;
const EXPECTED: &str = "points are a number from 0 to 1000000, with at most two decimals";

/// A number of points, which is never negative.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Points(u64);

impl Points {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(100);

    pub fn from_hundredths(hundredths: u64) -> Self {
        Self(hundredths)
    }

    pub fn hundredths(self) -> u64 {
        self.0
    }

    /// `1 point`, `2.5 points`
    pub fn in_words(self) -> String {
        format!("{self} point{}", if self == Self::ONE { "" } else { "s" })
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Self>>(points: I) -> Self {
        Self(points.map(|points| points.0).sum())
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.0 / 100, self.0 % 100) {
            (whole, 0) => write!(f, "{whole}"),
            (whole, part) if part % 10 == 0 => write!(f, "{whole}.{}", part / 10),
            (whole, part) => write!(f, "{whole}.{part:02}"),
        }
    }
}

/// The decimal mark is a point or a comma.
impl FromStr for Points {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (whole, part) = text.trim().split_once(['.', ',']).unwrap_or((text.trim(), ""));
        let digits = format!("{whole}{part:0<2}");
        let is_number = whole.len() + part.len() > 0
            && part.len() <= 2
            && digits.bytes().all(|byte| byte.is_ascii_digit());
        let hundredths = digits.parse().ok().filter(|&read| is_number && read <= MOST * 100);
        hundredths.map(Self).ok_or(EXPECTED)
    }
}

impl Serialize for Points {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 % 100 {
            0 => serializer.serialize_u64(self.0 / 100),
            _ => serializer.serialize_f64(self.0 as f64 / 100.0),
        }
    }
}

impl<'de> Deserialize<'de> for Points {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match f64::deserialize(deserializer)? {
            // A total may pass the limit on one exercise.
            points @ 0.0..=1e12 => Ok(Self((points * 100.0 + 0.5) as u64)),
            _ => Err(de::Error::custom(EXPECTED)),
        }
    }
}
