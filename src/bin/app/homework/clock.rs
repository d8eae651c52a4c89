//! Moments on this device's clock.

use js_sys::Date;
use refutor::homework::Moment;

fn of(date: &Date) -> Moment {
    Moment {
        seconds: (date.get_time() / 1000.0) as i64,
        offset: -date.get_timezone_offset() as i32,
    }
}

pub fn now() -> Moment {
    of(&Date::new_0())
}

/// The same instant in this device's time zone.
pub fn local(moment: Moment) -> Moment {
    of(&Date::new(&(moment.seconds as f64 * 1000.0).into()))
}

/// The value of a `datetime-local` field, which is empty until the whole of it is filled in.
pub fn from_field(value: &str) -> Option<Moment> {
    value.parse::<Moment>().ok().map(|_| of(&Date::new(&value.into())))
}

pub fn to_field(moment: Moment) -> String {
    local(moment).to_string().chars().take("2027-03-01T23:59".len()).collect()
}
