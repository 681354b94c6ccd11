//! A dialog's field for a whole number, which is checked when it is used.

use crate::controls::number_field;
use crate::graph::Decimal;
use crate::page::state::{Control, Dialog, Page};
use crate::text::{Message, t};

#[derive(Clone, Copy)]
pub struct WholeNumber {
    id: &'static str,
    name: Message,
    value: Option<Decimal>,
}

impl WholeNumber {
    pub fn new(id: &'static str, name: Message, value: i64) -> Self {
        Self { id, name, value: Some(value.into()) }
    }

    /// `find` gives this number within its dialog.
    pub fn input<D: Dialog>(self, find: impl Fn(&mut D) -> &mut Self + Send + Sync + 'static) -> Control {
        number_field(self.id, self.name(), self.value, "", move |page: &mut Page, value| {
            page.change_dialog(|form| find(form).value = value)
        })
    }

    pub fn name(self) -> String {
        self.name.text()
    }

    /// The number, or else a message that names the field.
    pub fn get<T: TryFrom<i128>>(self) -> Result<T, String> {
        let whole =
            self.value.filter(|value| value.scale() <= 0).and_then(|value| T::try_from(value.units_at(0)?).ok());
        whole.ok_or_else(|| {
            t!(
                "{field} needs a whole number, within reason and not negative for a count or a seed.",
                field = self.name()
            )
        })
    }
}
