//! Stored seeds mean the same on every target: `tests/formats.rs` runs this file natively too.

use refutor::random::Random;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[test]
fn a_seed_gives_the_values_of_splitmix64() {
    let mut random = Random::new(1_234_567);
    let expected = [6457827717110365317, 3203168211198807973, 9817491932198370423];
    assert_eq!([(); 3].map(|()| random.bits()), expected);
}

#[test]
fn a_text_is_hashed_to_the_same_draws_and_the_same_shuffle() {
    let (mut random, mut items) = (Random::from_text("Zoë 2024"), [0, 1, 2, 3, 4, 5, 6, 7]);
    assert_eq!([(); 4].map(|()| random.below(1000)), [821, 411, 615, 107]);
    random.shuffle(&mut items);
    assert_eq!(items, [2, 6, 3, 1, 7, 0, 5, 4]);
}
