use refutor::formats::encoding::{NotText, decode};
use refutor::homework::{Moment, Points};
use refutor::random::Random;

use crate::support::fuzz;

#[test]
fn text_reads_alike_in_every_unicode_encoding() {
    let text = "∀x P(x) ⇒ P(a)\r\n𝑥 Zoë";
    for marked in [text.to_owned(), format!("\u{feff}{text}")] {
        let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [marked.as_bytes(), &little, &big] {
            assert_eq!(decode(bytes).as_deref(), Ok(text));
        }
    }
    let wide: Vec<u8> =
        format!("\u{feff}{text}").chars().flat_map(|sign| u32::from(sign).to_le_bytes()).collect();
    assert_eq!(decode(&wide).as_deref(), Ok(text));
}

#[test]
fn what_is_not_unicode_is_windows_1252() {
    assert_eq!(decode(b"Zo\xEB O\x92Neil \xACP\x1A").as_deref(), Ok("Zoë O’Neil ¬P"));
}

#[test]
fn a_file_that_is_no_text_is_named() {
    assert_eq!(decode(b"PK\x03\x04word/document.xml"), Err(NotText::Zip));
    assert_eq!(decode(b"%PDF-1.7"), Err(NotText::Pdf));
    assert_eq!(decode(b"\x7fELF\x02\x01\x01\0\0\0\0\0\x03"), Err(NotText::Binary));
}

#[test]
fn moments_compare_across_time_zones() {
    let moment = |text: &str| text.parse::<Moment>().unwrap();
    assert_eq!(moment("2024-02-29T12:00:00.250Z").seconds, 1_709_208_000);
    assert!(moment("2027-03-01T18:00-05:00").is_after(moment("2027-03-01 23:59+0100")));
    assert_eq!(moment("2027-03-01").to_string(), "2027-03-01T23:59:59Z");
    assert_eq!(moment("2027-03-01T00:30+05:45").in_words(), "1 Mar 2027, 00:30");
    for bad in
        ["2027-02-29", "01/02/2027", "2027-13-01", "2027-03-01T24:00", "2027-03-01T10:00+99:00", ""]
    {
        assert!(bad.parse::<Moment>().is_err(), "{bad}");
    }
}

#[test]
fn a_moment_reads_back_as_it_was_written() {
    let mut random = Random::new(1);
    for _ in 0..5_000 {
        let moment = Moment {
            seconds: (random.bits() % 9_000_000_000) as i64 - 1_000_000_000,
            offset: random.below(1_500) as i32 - 720,
        };
        assert_eq!(moment.to_string().parse(), Ok(moment));
    }
    fuzz::text(&["2027-03-01T23:59:59.5+01:00", "2027-12-31"], 3_000, |text| {
        drop(text.parse::<Moment>().map(Moment::in_words))
    });
}

#[test]
fn points_add_up_exactly() {
    let points = |text: &str| text.parse::<Points>();
    assert_eq!(
        ["0.1", ",2", "1,05"]
            .map(|text| points(text).unwrap())
            .into_iter()
            .sum::<Points>()
            .to_string(),
        "1.35"
    );
    assert_eq!(serde_json::from_str::<Points>("0.29").unwrap(), points("0.29").unwrap());
    assert!(
        ["", ".", "-1", "1.234", "1e3", "+1", "1000001"].iter().all(|bad| points(bad).is_err())
    );
}
