//! The Yew component around the stage.

use web_sys::Element;

use super::CanvasProps;
use super::commands::Command;
use super::input::Input;
use super::stage::Stage;
use super::toolbar::toolbar;
use crate::prelude::*;

pub fn view(props: CanvasProps) -> Html {
    component::<Canvas>(props)
}

pub enum Msg {
    /// On this element, at this point of the window.
    Click(Element, (i32, i32)),
    Hover(Option<Element>),
    Key(Command),
    Tool(Command),
    Scrolled,
    Resized,
    Pan(i32, i32),
    /// By this factor, about this point of the window.
    Zoom(f32, (i32, i32)),
    /// To these fractions of the tree's width and height.
    Jump(f64, f64),
    /// Printing starts, or ends.
    Print(bool),
}

struct Canvas {
    stage: Stage,
    send: Callback<Msg>,
    _input: Input,
}

impl Component for Canvas {
    type Message = Msg;
    type Properties = CanvasProps;

    fn create(ctx: &Context<Self>) -> Self {
        let (stage, send) = (Stage::new(ctx.props()), ctx.link().callback(|message| message));
        Self { _input: Input::new(&stage.sheet, send.clone()), stage, send }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &CanvasProps) -> bool {
        self.stage.receive(ctx.props());
        true
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        let stage = &mut self.stage;
        if !matches!(message, Msg::Hover(_) | Msg::Resized) {
            // A scroll is announced only with the next frame, and a click may come before that.
            stage.scrolled();
        }
        match message {
            Msg::Scrolled => return false,
            Msg::Hover(target) => {
                let found = target.and_then(|target| stage.sheet.identify(&target));
                stage.hover(found.and_then(|(id, formula)| Some((id, formula?))));
                return false;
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
            Msg::Print(starting) => stage.print(starting),
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        let tree = Html::VRef(self.stage.sheet.frame.clone().into());
        div("canvas")
            .class_if(props.compact, "compact")
            .child(div("canvas-panes").child(tree))
            .maybe((!props.compact).then(|| toolbar(&self.stage, &self.send)))
            .done()
    }

    fn rendered(&mut self, _: &Context<Self>, first: bool) {
        if first {
            self.stage.measure();
            // The tools depend on the layout, which had to wait for the size.
            self.send.emit(Msg::Resized);
        }
        self.stage.flush();
        let focused = browser::document().active_element();
        if self.stage.engaged && focused.is_none_or(|element| element.tag_name() == "BODY") {
            self.stage.sheet.focus();
        }
    }
}
