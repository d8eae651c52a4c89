//! The browser's events, as messages. There is one listener of a kind for the whole tree.

use std::cell::Cell;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::Closure;
use web_sys::{Element, EventTarget, ResizeObserver};

use super::commands::Command;
use super::component::Msg;
use super::elements::{target, within};
use super::sheet::Sheet;
use crate::prelude::*;

/// A press that wanders less than this is still a click.
const SLACK: i32 = 6;

/// Listens for as long as it lives.
pub struct Input {
    _listeners: Vec<EventListener>,
    _resized: Closure<dyn Fn()>,
    observer: Option<ResizeObserver>,
}

impl Drop for Input {
    fn drop(&mut self) {
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
}

/// A drag or a pinch under way.
struct Gesture {
    viewport: Element,
    minimap: Element,
    /// Where the mouse was when the tree last followed it.
    grip: Cell<Option<(i32, i32)>>,
    dragged: Cell<bool>,
    /// The distance between two fingers.
    spread: Cell<f32>,
}

type Reader = fn(&Gesture, &Event) -> Option<Msg>;

impl Input {
    /// `print` is told when printing starts, and when it ends.
    pub fn new(sheet: &Sheet, send: Callback<Msg>, print: Callback<bool>) -> Self {
        let gesture = Rc::new(Gesture {
            viewport: sheet.viewport.clone(),
            minimap: sheet.minimap.clone(),
            grip: Cell::new(None),
            dragged: Cell::new(false),
            spread: Cell::new(0.0),
        });
        let [tree, map]: [&EventTarget; 2] = [&sheet.viewport, &sheet.minimap];
        let readers: [(&EventTarget, &str, Reader); 13] = [
            (tree, "scroll", |_, _| Some(Msg::Scrolled)),
            (tree, "mousedown", Gesture::keep_focus),
            (tree, "click", Gesture::click),
            (tree, "keydown", Gesture::key),
            (tree, "pointerover", Gesture::hover),
            (tree, "pointerleave", |_, _| Some(Msg::Hover(None))),
            (tree, "pointerdown", Gesture::grab),
            (tree, "pointermove", Gesture::drag),
            (tree, "wheel", Gesture::wheel),
            (tree, "touchstart", Gesture::pinch),
            (tree, "touchmove", Gesture::pinch),
            (map, "pointerdown", Gesture::jump),
            (map, "pointermove", Gesture::jump),
        ];
        let mut listeners = Vec::new();
        for (target, name, read) in readers {
            let (gesture, send) = (gesture.clone(), send.clone());
            let options = EventListenerOptions::enable_prevent_default();
            listeners.push(EventListener::new_with_options(target, name, options, move |event| {
                if let Some(message) = read(&gesture, event) {
                    send.emit(message);
                }
            }));
        }
        for (name, starting) in [("beforeprint", true), ("afterprint", false)] {
            let print = print.clone();
            listeners
                .push(EventListener::new(&browser::window(), name, move |_| print.emit(starting)));
        }
        let resized = Closure::<dyn Fn()>::new(move || send.emit(Msg::Resized));
        let observer = ResizeObserver::new(resized.as_ref().unchecked_ref()).ok();
        observer.iter().for_each(|observer| observer.observe(&sheet.viewport));
        Self { _listeners: listeners, _resized: resized, observer }
    }
}

impl Gesture {
    fn click(&self, event: &Event) -> Option<Msg> {
        let mouse: &MouseEvent = event.unchecked_ref();
        // Only a click beside the cards needs its place, and asking for that forces a layout.
        let is_on_card = within(&target(event)?, ".node").is_some();
        let at = if is_on_card { (0, 0) } else { self.inside(mouse.client_x(), mouse.client_y()) };
        (!self.dragged.take()).then_some(Msg::Click(target(event)?, at))
    }

    /// The click gives the tree the focus, so a formula need not take it first.
    fn keep_focus(&self, event: &Event) -> Option<Msg> {
        within(&target(event)?, "[role=button]")?;
        event.prevent_default();
        None
    }

    fn hover(&self, event: &Event) -> Option<Msg> {
        is_mouse(event).then(|| Msg::Hover(target(event)))
    }

    fn key(&self, event: &Event) -> Option<Msg> {
        let key: &KeyboardEvent = event.unchecked_ref();
        if key.ctrl_key() || key.meta_key() || key.alt_key() {
            return None;
        }
        let sideways = if key.shift_key() { Command::Across } else { Command::Along };
        let command = match key.key().as_str() {
            "ArrowUp" => Command::Up,
            "ArrowDown" => Command::Down,
            "ArrowLeft" => sideways(false),
            "ArrowRight" => sideways(true),
            "Home" => Command::Root,
            "End" | "n" => Command::NextOpen,
            "Enter" | " " => Command::Press,
            "Delete" | "Backspace" => Command::TakeBack,
            "f" => Command::Fold,
            "a" => Command::ShowAll,
            "+" | "=" => Command::ZoomIn,
            "-" => Command::ZoomOut,
            "0" => Command::Fit,
            "1" => Command::ActualSize,
            _ => return None,
        };
        event.prevent_default();
        // Assistive software may put the focus on a formula itself.
        Some(match target(event).and_then(|target| within(&target, "[role=button]")) {
            Some(button) if command == Command::Press => Msg::Click(button, (0, 0)),
            _ => Msg::Key(command),
        })
    }

    /// A finger scrolls by itself, and a press on the viewport itself is on its scroll bar.
    fn grab(&self, event: &Event) -> Option<Msg> {
        let mouse: &MouseEvent = event.unchecked_ref();
        let grips = is_mouse(event) && target(event).as_ref() != Some(&self.viewport);
        self.grip.set(grips.then(|| (mouse.client_x(), mouse.client_y())));
        self.dragged.set(false);
        None
    }

    fn drag(&self, event: &Event) -> Option<Msg> {
        let pointer: &PointerEvent = event.unchecked_ref();
        let (from_x, from_y) = self.grip.take().filter(|_| pointer.buttons() == 1)?;
        let (x, y) = (pointer.client_x(), pointer.client_y());
        if !self.dragged.get() && (x - from_x).abs() + (y - from_y).abs() < SLACK {
            self.grip.set(Some((from_x, from_y)));
            return None;
        }
        if !self.dragged.replace(true) {
            let _ = self.viewport.set_pointer_capture(pointer.pointer_id());
        }
        self.grip.set(Some((x, y)));
        Some(Msg::Pan(from_x - x, from_y - y))
    }

    /// A pinch on a touchpad arrives as a wheel with Ctrl.
    fn wheel(&self, event: &Event) -> Option<Msg> {
        let wheel: &WheelEvent = event.unchecked_ref();
        (wheel.ctrl_key() || wheel.meta_key()).then(|| {
            event.prevent_default();
            let turn = wheel.delta_y() as f32;
            let factor = 1.0 + turn.abs().min(25.0) / 100.0;
            let about = self.inside(wheel.client_x(), wheel.client_y());
            Msg::Zoom(if turn < 0.0 { factor } else { 1.0 / factor }, about)
        })
    }

    fn pinch(&self, event: &Event) -> Option<Msg> {
        let (touches, before) = (event.unchecked_ref::<TouchEvent>().touches(), self.spread.take());
        let [(ax, ay), (bx, by)] =
            [touches.get(0)?, touches.get(1)?].map(|touch| (touch.client_x(), touch.client_y()));
        event.prevent_default();
        let spread = (((ax - bx).pow(2) + (ay - by).pow(2)) as f32).sqrt();
        self.spread.set(spread);
        (before > 0.0)
            .then(|| Msg::Zoom(spread / before, self.inside((ax + bx) / 2, (ay + by) / 2)))
    }

    fn jump(&self, event: &Event) -> Option<Msg> {
        let mouse: &MouseEvent = event.unchecked_ref();
        (mouse.buttons() == 1).then(|| {
            let map = self.minimap.get_bounding_client_rect();
            let across = (f64::from(mouse.client_x()) - map.left()) / map.width();
            Msg::Jump(across, (f64::from(mouse.client_y()) - map.top()) / map.height())
        })
    }

    /// A point of the browser's window, from the viewport's corner.
    fn inside(&self, x: i32, y: i32) -> (i32, i32) {
        let frame = self.viewport.get_bounding_client_rect();
        (x - frame.left() as i32, y - frame.top() as i32)
    }
}

fn is_mouse(event: &Event) -> bool {
    event.unchecked_ref::<PointerEvent>().pointer_type() == "mouse"
}
