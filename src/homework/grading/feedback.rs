//! One student's marks as a page of its own, to send back.

use super::{Gradebook, Paper, Review, Row};
use crate::homework::{Assignment, Submission};
use crate::render::export::{Export, Format};
use crate::render::{View, escape};
use crate::syntax::Notation;
use crate::tutor::exercise::Work;
use crate::tutor::wording;

const STYLE: &str = include_str!("feedback.css");
/// A larger tree is no help on a page.
const MOST_STEPS_DRAWN: usize = 200;

impl Gradebook {
    /// A whole HTML document, which loads nothing and tells nothing of other students.
    pub fn feedback(
        &self,
        row: &Row,
        assignment: &Assignment,
        papers: &[Paper],
        review: &Review,
    ) -> String {
        let json = row.paper.map_or("", |paper| &papers[paper].json);
        let marks = assignment.mark(&Submission::from_json(json).unwrap_or_default()).marks;
        let mut sections = String::new();
        for (number, index) in (1..).zip(assignment.order(&row.id)) {
            let (item, exercise) =
                (&assignment.exercises[index], assignment.exercise(index, &row.id));
            let (mark, notation) = (&marks[index], exercise.options.notation);
            let change = review.change(&row.key, &item.id).cloned().unwrap_or_default();
            let (tone, points) = match row.points[index] {
                None => ("", "not counted".to_owned()),
                Some(points) => (
                    if points >= item.points { "full" } else { "short" },
                    format!("{points} of {}", item.points),
                ),
            };
            let title =
                if item.title.is_empty() { wording::prompt(&exercise) } else { item.title.clone() };
            sections += &format!(
                "<section><h2><span>{number}. {}</span> <span class=\"points {tone}\">{points}</span></h2>\
                 <p class=\"question\">{}</p><p>{}{}</p>",
                escape(&title),
                escape(&wording::subject(&exercise.question).text(notation)),
                escape(&mark.reason.text(notation)),
                if change.points.is_some() { " Your instructor set this mark." } else { "" },
            );
            if !change.comment.is_empty() {
                sections += &format!("<blockquote>{}</blockquote>", escape(&change.comment));
            }
            sections.extend(mark.work.as_ref().map(|work| trees(work, notation)));
            sections += "</section>\n";
        }
        let (title, student) =
            (escape(assignment.name()), escape(format!("{} {}", row.name, row.id).trim()));
        let total = row.total.map_or("This file was not counted.".to_owned(), |total| {
            format!("{total} of {}", self.out_of.in_words())
        });
        let late = if row.late { " · handed in late" } else { "" };
        format!(
            "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\
             <meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\
             <title>{title}: {student}</title><style>{STYLE}</style></head>\n\
             <body><main><header><h1>{title}</h1><p>{student}{late}</p><strong>{total}</strong></header>\n\
             {sections}</main></body></html>\n"
        )
    }
}

/// The trees as far as the kernel took them, so that the mark can be checked against the work.
fn trees(work: &Work, notation: Notation) -> String {
    let export = Export { view: View::Classic, format: Format::Text, notation, standalone: false };
    let begun = work
        .trees
        .iter()
        .filter(|tree| (1..=MOST_STEPS_DRAWN).contains(&tree.tableau.step_count()));
    let drawn = begun.filter_map(|tree| export.tableau(&tree.tableau).ok());
    let drawn: String = drawn.map(|tree| format!("<pre>{}</pre>", escape(&tree))).collect();
    if drawn.is_empty() {
        drawn
    } else {
        format!("<details><summary>Your work</summary>{drawn}</details>")
    }
}
