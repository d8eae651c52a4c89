//! How each question looks. None of them may depend on its answer.

use refutor::kernel::{Branch, Rule};
use refutor::syntax::{Formula, Kind, Signature};
use refutor::text;
use refutor::tutor::practice::{Answer, offered_rules};
use refutor::words::{Part, Text};

use super::quiz::{Blank, Msg, Props, Question, Quiz};
use crate::field::{self, Takes};
use crate::math;
use crate::prelude::*;

pub fn view(quiz: &Quiz, ctx: &Context<Quiz>) -> Html {
    // A key to a question, so that no field keeps the text of another.
    let (key, content) = match quiz.question {
        Question::Rule => ("rule", rule(ctx)),
        Question::Results(rule) => ("results", results(quiz, ctx, rule)),
        Question::Partner => ("partner", partner(ctx)),
        Question::Rewrite => ("rewrite", rewrite(quiz, ctx)),
    };
    list([content.key(key)])
}

pub fn equations(props: &Props) -> Vec<Formula> {
    branch(props)
        .block()
        .filter(|formula| matches!(formula.kind(), Kind::Equal(..)))
        .cloned()
        .collect()
}

fn rule(ctx: &Context<Quiz>) -> El {
    let props = ctx.props();
    let rules = offered_rules(branch(props)).into_iter().map(|rule| {
        button(ctx, "", Msg::Name(rule))
            .child(math::text(&Text::rule(rule.symbol()), props.desk.notation))
    });
    let ends = div("quiz-ends")
        .child(button(ctx, "It closes the block", Msg::Turn(Question::Partner)))
        .child(button(ctx, "The block is completed open", Msg::Answer(Answer::Completed)));
    div("stack")
        .child(p("Which rule applies?"))
        .child(div("quiz-rules").role("group").label("Rules").children(rules))
        .child(ends)
}

fn results(quiz: &Quiz, ctx: &Context<Quiz>, rule: Rule) -> El {
    let props = ctx.props();
    let named = ask(
        props,
        &text!("**Right:** the rule {}. Write what it gives.", Text::rule(rule.symbol())),
    );
    let question =
        if rule.is_gamma() || rule.is_delta() {
            div("stack").child(named).child(term(ctx)).child(blank(
                ctx,
                Blank::Left,
                "Result",
                Takes::Formula(signature(props)),
            ))
        } else {
            let link = ctx.link().clone();
            let choose = move |chosen| link.send_message(Msg::Branch(chosen == 1));
            let left = if quiz.branches { "Left branch" } else { "Result" };
            div("stack")
                .child(named)
                .child(ui::tabs(
                    "Branches",
                    &["One branch", "Two branches"],
                    usize::from(quiz.branches),
                    choose,
                ))
                .child(blank(ctx, Blank::Left, left, Takes::List(signature(props))))
                .maybe(quiz.branches.then(|| {
                    blank(ctx, Blank::Right, "Right branch", Takes::List(signature(props)))
                }))
                .child(p("Put commas between the formulae of one branch.").class("muted"))
                .maybe(
                    props
                        .desk
                        .session
                        .options()
                        .textbook
                        .then(|| p("A semicolon starts a further branch.").class("muted")),
                )
        };
    question.child(check(ctx))
}

fn partner(ctx: &Context<Quiz>) -> El {
    let props = ctx.props();
    let others = branch(props).block().filter(|&other| *other != props.formula).map(|other| {
        button(ctx, "", Msg::Answer(Answer::Pair(Some(other.clone()))))
            .child(math::entry(other, props.desk.notation))
    });
    let alone = button(ctx, "Nothing: it cannot be true", Msg::Answer(Answer::Pair(None)));
    div("stack")
        .child(ask(props, &text!("What does {} clash with?", Part::Entry(props.formula.clone()))))
        .child(div("row").role("group").label("Formulae of the block").children(others))
        .child(div("row").child(alone).child(back(ctx)))
}

fn rewrite(quiz: &Quiz, ctx: &Context<Quiz>) -> El {
    let props = ctx.props();
    let equations = equations(props).into_iter().enumerate().map(|(index, equation)| {
        let choice =
            button(ctx, "", Msg::Choose(index)).attr("aria-pressed", index == quiz.equation);
        choice.child(math::entry(&equation, props.desk.notation))
    });
    div("stack")
        .child(p("Pick an equation, and write what the literal becomes."))
        .child(div("row").role("group").label("Equations").children(equations))
        .child(blank(ctx, Blank::Left, "Result", Takes::Formula(signature(props))))
        .child(check(ctx))
}

/// A plain field, since by the textbook rules it may hold several terms.
fn term(ctx: &Context<Quiz>) -> El {
    let (typing, submitting) = (ctx.link().clone(), ctx.link().clone());
    let input = el("input")
        .class("math")
        .attr("placeholder", "the name to put for the variable")
        .attr("autocapitalize", "off")
        .attr("autocomplete", "off")
        .attr("spellcheck", false)
        .on_input(move |text| typing.send_message(Msg::Type(Blank::Term, text)));
    el("form")
        .on_submit(move || submitting.send_message(Msg::Check))
        .child(ui::field("Term", input))
}

fn blank(ctx: &Context<Quiz>, blank: Blank, label: &str, takes: Takes) -> Html {
    field::view(field::Props {
        notation: ctx.props().desk.notation,
        on_input: ctx.link().callback(move |text| Msg::Type(blank, text)),
        on_submit: ctx.link().batch_callback(move |text| vec![Msg::Type(blank, text), Msg::Check]),
        ..field::Props::new(label, takes)
    })
}

fn check(ctx: &Context<Quiz>) -> El {
    div("row").child(button(ctx, "Check", Msg::Check).class("primary")).child(back(ctx))
}

fn back(ctx: &Context<Quiz>) -> El {
    button(ctx, "Back", Msg::Turn(Question::Rule)).class("quiet")
}

fn button(ctx: &Context<Quiz>, label: &str, message: Msg) -> El {
    let link = ctx.link().clone();
    ui::button(label, move || link.send_message(message.clone()))
}

fn ask(props: &Props, question: &Text) -> El {
    el("p").child(math::text(question, props.desk.notation))
}

fn branch(props: &Props) -> &Branch {
    props.desk.session.tableau().branch(props.leaf)
}

fn signature(props: &Props) -> Signature {
    Signature::of(branch(props).block())
}
