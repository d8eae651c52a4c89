//! The Yew component around the stage.

use std::cell::RefCell;

use refutor::kernel::NodeId;
use refutor::render::View;
use web_sys::Element;

use super::commands::Command;
use super::input::Input;
use super::stage::Stage;
use super::toolbar::toolbar;
use super::{CanvasProps, partner};
use crate::prelude::*;

pub fn view(props: CanvasProps) -> Html {
    component::<Canvas>(props)
}

pub enum Msg {
    /// On this element, at this point of the window.
    Click(Element, (i32, i32)),
    Hover(Option<Element>),
    /// The node whose LK line is under the pointer, and whether that was clicked.
    Partner(Option<NodeId>, bool),
    Key(Command),
    Tool(Command),
    Scrolled,
    Resized,
    Pan(i32, i32),
    /// By this factor, about this point of the window.
    Zoom(f32, (i32, i32)),
    /// To these fractions of the tree's width and height.
    Jump(f64, f64),
}

struct Canvas {
    /// Shared with the listener for printing.
    stage: Rc<RefCell<Stage>>,
    send: Callback<Msg>,
    /// The node under the pointer, in the tree or in the LK derivation.
    pointed: Option<NodeId>,
    _input: Input,
}

impl Component for Canvas {
    type Message = Msg;
    type Properties = CanvasProps;

    fn create(ctx: &Context<Self>) -> Self {
        let stage = Rc::new(RefCell::new(Stage::new(ctx.props())));
        let (printed, send) = (stage.clone(), ctx.link().callback(|message| message));
        // The browser prints as soon as the event is over, and a message would come too late.
        let print = send.reform(move |starting| {
            printed.borrow_mut().print(starting);
            Msg::Resized
        });
        let input = Input::new(&stage.borrow().sheet, send.clone(), print);
        Self { _input: input, stage, send, pointed: None }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &CanvasProps) -> bool {
        let mut stage = self.stage.borrow_mut();
        stage.receive(ctx.props());
        self.pointed = self.pointed.filter(|&id| id == stage.current);
        true
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        let stage = &mut *self.stage.borrow_mut();
        if !matches!(message, Msg::Hover(_) | Msg::Resized) {
            // A scroll is announced only with the next frame, and a click may come before that.
            stage.scrolled();
        }
        match message {
            Msg::Scrolled => return false,
            Msg::Hover(target) => {
                let found = target.and_then(|target| stage.sheet.identify(&target));
                let pointed = found.as_ref().map(|(id, _)| *id);
                stage.hover(found.and_then(|(id, formula)| Some((id, formula?))));
                let has_moved = std::mem::replace(&mut self.pointed, pointed) != pointed;
                return has_moved && stage.props.view == View::Lk;
            }
            Msg::Partner(node, clicked) => {
                self.pointed = node.filter(|&id| stage.props.tableau.contains(id));
                stage.sheet.light(false, self.pointed.and_then(|id| stage.sheet.element(id, None)));
                stage.go(self.pointed.filter(|_| clicked));
            }
            Msg::Click(target, at) => {
                stage.engaged = true;
                stage.sheet.focus();
                stage.click(&target, at);
            }
            Msg::Key(command) => {
                stage.engaged = true;
                stage.obey(command);
            }
            Msg::Tool(command) => {
                stage.engaged = true;
                if command == Command::NextOpen {
                    stage.sheet.focus();
                }
                stage.obey(command);
            }
            Msg::Resized => stage.measure(),
            Msg::Pan(x, y) => {
                stage.sheet.scroll_by(&stage.camera, x, y);
                return false;
            }
            Msg::Zoom(factor, about) => stage.zoom_by(factor, about),
            Msg::Jump(across, down) => stage.jump(across, down),
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, stage) = (ctx.props(), &*self.stage.borrow());
        let tree = Html::VRef(stage.sheet.frame.clone().into());
        let beside = (props.view == View::Lk).then(|| {
            let (canvas, send) = (props.clone(), self.send.clone());
            let Stage { current, room, chosen_zoom, camera, .. } = *stage;
            let zoom = chosen_zoom.map(|_| camera.zoom);
            let props = partner::Props { canvas, current, pointed: self.pointed, room, zoom, send };
            div("canvas-partner").child(later!(tools, partner::view(props)))
        });
        div("canvas")
            .class_if(props.compact, "compact")
            .child(div("canvas-panes").child(tree).maybe(beside))
            .maybe((!props.compact).then(|| toolbar(stage, &self.send)))
            .done()
    }

    fn rendered(&mut self, _: &Context<Self>, first: bool) {
        let mut stage = self.stage.borrow_mut();
        if first {
            stage.measure();
            // The tools depend on the layout, which had to wait for the size.
            self.send.emit(Msg::Resized);
        }
        stage.flush();
        let focused = browser::document().active_element();
        if stage.engaged && focused.is_none_or(|element| element.tag_name() == "BODY") {
            stage.sheet.focus();
        }
    }
}
