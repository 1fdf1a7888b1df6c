//! What a walkthrough says, before it is laid out.

use serde::{Deserialize, Serialize};

/// Everything but the steps' content, which is made when the reader gets there.
pub struct Walkthrough {
    pub title: String,
    /// The command that starts it.
    pub command: String,
    pub opening: Vec<Block>,
    pub step_names: Vec<&'static str>,
    pub closing: Vec<Block>,
}

#[derive(Serialize, Deserialize)]
pub struct StepContent {
    pub name: String,
    pub blocks: Vec<Block>,
    pub forms_on_pages: Vec<FormOnPage>,
}

/// A form that a page of the lesson shows, and the walkthrough does not.
#[derive(Serialize, Deserialize)]
pub struct FormOnPage {
    pub form: String,
    pub page: String,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Block {
    /// One paragraph, or one list whose items start with `- `.
    Prose(String),
    /// The heading of the form that has this name.
    Form(String),
    Listing {
        caption: String,
        language: Language,
        text: String,
    },
    /// Says which page shows the forms that are left out.
    SeePage {
        forms: Vec<String>,
        lesson: String,
        page: String,
    },
    /// The exercises that the step has made ready.
    Ready(Vec<String>),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Language {
    Rust,
    Python,
    Sql,
    Text,
}

impl Block {
    pub fn listing(caption: &str, language: Language, text: &str) -> Self {
        let (caption, text) = (caption.to_owned(), text.to_owned());
        Self::Listing { caption, language, text }
    }

    /// A block for each paragraph of `text`.
    pub fn paragraphs(text: &str) -> impl Iterator<Item = Self> {
        (text.split("\n\n").map(str::trim))
            .filter(|paragraph| !paragraph.is_empty())
            .map(|paragraph| Self::Prose(paragraph.to_owned()))
    }
}

/// The words that lead to a list of `exercises`.
pub fn ready_for(exercises: &[String]) -> String {
    match exercises.len() {
        1 => "You are now ready for this exercise:".to_owned(),
        count => format!("You are now ready for {count} exercises:"),
    }
}

/// The sentence that sends the reader to `page` for `forms`.
pub fn see_page(forms: &[String], page: &str) -> String {
    let flags: Vec<_> =
        forms.iter().map(|form| format!("`--via {form}`")).collect();
    format!(
        "You can also run this step with {}, which {page} explains.",
        flags.join(" or ")
    )
}
