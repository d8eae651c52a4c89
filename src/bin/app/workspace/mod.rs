//! The workspace: one exercise and the work on it. Every page that shows a tableau to work on mounts [`view`].

mod desk;
mod keys;
mod layout;
mod lemma;
mod menu;

mod panels;
mod picker;
mod popover;
mod props;
mod replay;
mod rewrite_picker;
mod rule_card;
mod share;
mod state;
mod term_picker;
mod toolbar;
mod verdict;

pub use desk::{Desk, Msg};
pub use props::{Frame, Props, example, view};
pub use rule_card::schema;
