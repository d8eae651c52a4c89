//! Views whose code loads on first need.
//!
//! A release build is cut into a main module and parts (`scripts/pack`), and whatever only a part's views reach goes
//! into that part. Their styles come with the first such view. A debug build is one module, but it also shows such a
//! view a moment late, to behave alike.

use std::any::Any;
use std::cell::Cell;
use std::pin::Pin;

use wasm_bindgen_futures::JsFuture;

use crate::prelude::*;

/// `later!(part, view(a, b))` shows `view(a, b)` once `part` has loaded. The arguments are variables, and are moved.
macro_rules! later {
    ($part:ident, $($view:ident)::+($($argument:ident),* $(,)?)) => {{
        #[cfg_attr(all(feature = "split", not(debug_assertions)), wasm_split_helpers::wasm_split($part, fallible))]
        fn entry() -> Result<$crate::later::View, $crate::later::NotLoaded> {
            Ok(|arguments| {
                let ($($argument,)*) = $crate::later::unpack(arguments);
                $($view)::+($($argument),*).into()
            })
        }
        thread_local!(static LOADED: std::cell::Cell<Option<$crate::later::View>> = const { std::cell::Cell::new(None) });

        let arguments = ($($argument,)*);
        #[cfg(not(all(feature = "split", not(debug_assertions))))]
        let load: $crate::later::Load = {
            $crate::later::check(&arguments, |($($argument,)*)| $($view)::+($($argument),*).into());
            || Box::pin(async {
                gloo::timers::future::TimeoutFuture::new(20).await;
                entry()
            })
        };
        #[cfg(all(feature = "split", not(debug_assertions)))]
        let load: $crate::later::Load = || Box::pin(entry());
        $crate::later::show(&LOADED, load, std::rc::Rc::new(arguments))
    }};
}
pub(crate) use later;

pub type View = fn(&dyn Any) -> Html;
pub type Load = fn() -> Pin<Box<dyn Future<Output = Result<View, NotLoaded>>>>;
type Loaded = &'static std::thread::LocalKey<Cell<Option<View>>>;

pub struct NotLoaded;

#[cfg(all(feature = "split", not(debug_assertions)))]
impl From<wasm_split_helpers::SplitLoaderError> for NotLoaded {
    fn from(_: wasm_split_helpers::SplitLoaderError) -> Self {
        NotLoaded
    }
}

/// Has the compiler check the arguments' types, which are erased on their way into the part.
#[cfg(not(all(feature = "split", not(debug_assertions))))]
pub fn check<A>(_: &A, _: fn(A) -> Html) {}

pub fn unpack<A: Clone + 'static>(arguments: &dyn Any) -> A {
    arguments.downcast_ref::<A>().expect("a late view gets its own arguments").clone()
}

#[inline(never)]
pub fn show(loaded: Loaded, load: Load, arguments: Rc<dyn Any>) -> Html {
    component::<Later>(Props { loaded, load, arguments })
}

#[derive(Properties)]
struct Props {
    loaded: Loaded,
    load: Load,
    arguments: Rc<dyn Any>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.arguments, &other.arguments)
    }
}

struct Later {
    failed: bool,
}

enum Msg {
    Retry,
    Loaded(bool),
}

impl Later {
    fn load(&mut self, ctx: &Context<Self>) {
        let Props { loaded, load, .. } = *ctx.props();
        self.failed = false;
        if loaded.get().is_none() {
            ctx.link().send_future(async move {
                let styles = browser::late_styles();
                let view = load().await.ok();
                let is_styled = JsFuture::from(styles).await.is_ok_and(|loaded| loaded.is_truthy());
                let view = view.filter(|_| is_styled);
                loaded.set(view.or(loaded.get()));
                Msg::Loaded(view.is_some())
            });
        }
    }
}

impl Component for Later {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let mut later = Later { failed: false };
        later.load(ctx);
        later
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Props) -> bool {
        self.load(ctx);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Retry => self.load(ctx),
            Msg::Loaded(well) => self.failed = !well,
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let link = ctx.link().clone();
        match ctx.props().loaded.get() {
            Some(view) => view(&*ctx.props().arguments),
            None if self.failed => ui::alert(list([
                p("This part of Refutor could not be loaded. Check your connection: your work is safe."),
                ui::button("Try again", move || link.send_message(Msg::Retry)),
            ]))
            .done(),
            None => ui::busy("Loading…").class("late").done(),
        }
    }
}
