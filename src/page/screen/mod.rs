//! What the page shows, as plain values. A view compares each part with the last, and redraws only what differs.

mod canvas;
mod messages;
mod side;
mod stage;
mod welcome;
mod whole;

pub use canvas::{CanvasScreen, Drawing, InlineField};
pub use messages::{DialogScreen, Messages};
pub use side::{PanelScreen, SideScreen};
pub use whole::{Root, Screen};

pub use super::data_table::{ColumnHeader, RowContent, TableCell, TableRow, TableScreen};
pub use super::learn::lesson::LessonCard;
pub use super::learn::sheet::{SheetEntry, SheetPart};
pub use super::learn::step_screen::PlayerScreen;
pub use super::state::{AnswerText, Menu, MenuPlace};
