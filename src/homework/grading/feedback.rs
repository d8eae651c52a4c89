//! One student's marks as a page of its own, to send back.

use super::{Gradebook, Paper, Review, Row};
use crate::homework::Assignment;
use crate::render::escape;
use crate::tutor::wording;

const STYLE: &str = "\
:root{color-scheme:light dark}body{font:1rem/1.5 system-ui,sans-serif;max-width:44rem;margin:2rem auto;padding:0 1rem}\
section{border-top:1px solid #8886;break-inside:avoid}h2{font-size:1.05rem;display:flex;justify-content:space-between;gap:1rem}\
.question{font:1.15rem 'STIX Two Text',Cambria,serif;overflow-wrap:anywhere}\
blockquote{margin:1rem 0;padding:.25rem 1rem;border-left:3px solid #4a74d4;white-space:pre-wrap}";

impl Gradebook {
    /// A whole HTML document, which loads nothing and tells nothing of other students.
    pub fn feedback(
        &self,
        row: &Row,
        assignment: &Assignment,
        papers: &[Paper],
        review: &Review,
    ) -> String {
        let scores = row.paper.map_or(&[][..], |paper| &papers[paper].scores);
        let mut sections = String::new();
        for (number, index) in (1..).zip(assignment.order(&row.id)) {
            let (item, exercise) =
                (&assignment.exercises[index], assignment.exercise(index, &row.id));
            let notation = exercise.options.notation;
            let change = review.change(&row.key, &item.id).cloned().unwrap_or_default();
            let points = row.points[index]
                .map_or("not counted".to_owned(), |points| format!("{points} of {}", item.points));
            let reason = scores
                .get(index)
                .map_or("No answer was received.".to_owned(), |score| score.reason.text(notation));
            sections += &format!(
                "<section><h2><span>{number}. {}</span> <span>{points}</span></h2><p class=\"question\">{}</p><p>{}{}</p>",
                escape(&if item.title.is_empty() {
                    wording::prompt(&exercise)
                } else {
                    item.title.clone()
                }),
                escape(&wording::subject(&exercise.question).text(notation)),
                escape(&reason),
                if change.points.is_some() { " Your instructor set this mark." } else { "" },
            );
            if !change.comment.is_empty() {
                sections += &format!("<blockquote>{}</blockquote>", escape(&change.comment));
            }
            sections += "</section>\n";
        }
        let (title, student) =
            (escape(assignment.name()), escape(format!("{} {}", row.name, row.id).trim()));
        let total = row.total.map_or("This file was not counted.".to_owned(), |total| {
            format!("{total} of {} points", self.out_of)
        });
        let late = if row.late { ", handed in late" } else { "" };
        format!(
            "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\
             <meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\
             <title>{title}: {student}</title><style>{STYLE}</style></head>\n\
             <body><main><h1>{title}</h1><p>{student}: <strong>{total}</strong>{late}</p>\n{sections}</main></body></html>\n"
        )
    }
}
