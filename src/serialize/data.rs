//! The tree that everything is saved as.

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::ring::Integer;

/// What a [`Storable`](super::Storable) ring saves: an integer, a text, or a list of these.
///
/// ```
/// use flintwork::serialize::Data;
///
/// let data = Data::named("my_crate::Quadratic", [Data::integer(-5), Data::text("w")]);
/// let [radicand, variable] = data.as_named("my_crate::Quadratic")?;
/// assert_eq!(*radicand.as_integer()?, -5);
/// assert_eq!(variable.to_text()?, "w");
/// assert!(variable.as_integer().is_err());
/// # Ok::<(), flintwork::Error>(())
/// ```
///
/// JSON holds a long integer as a string, so an integer and the text of its digits are one datum.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Data(pub(super) Node);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Integer(Integer),
    /// Not the digits of an integer within the size limit.
    Text(Box<str>),
    List(Box<[Data]>),
}

/// Whether an integer prints as `text`.
fn is_decimal(text: &str) -> bool {
    match text.strip_prefix('-').unwrap_or(text).as_bytes() {
        [b'1'..=b'9', rest @ ..] => rest.iter().all(u8::is_ascii_digit),
        _ => text == "0",
    }
}

impl Data {
    /// An integer of any size.
    pub fn integer(n: impl Into<Integer>) -> Self {
        Self(Node::Integer(n.into()))
    }

    /// A text.
    pub fn text(text: &str) -> Self {
        match is_decimal(text).then(|| text.parse()) {
            Some(Ok(n)) => Self(Node::Integer(n)),
            _ => Self(Node::Text(text.into())),
        }
    }

    /// A list.
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self(Node::List(items.into_iter().collect()))
    }

    pub(super) fn try_list(items: impl Iterator<Item = Result<Self>>) -> Result<Self> {
        items.collect::<Result<_>>().map(Node::List).map(Self)
    }

    /// The list of a name and its parameters, which is how a parent is described.
    pub fn named(name: &str, parameters: impl IntoIterator<Item = Self>) -> Self {
        Self::list(std::iter::once(Self::text(name)).chain(parameters))
    }

    /// This integer.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it is none.
    pub fn as_integer(&self) -> Result<&Integer> {
        match &self.0 {
            Node::Integer(n) => Ok(n),
            _ => Err(self.is_not("an integer")),
        }
    }

    /// This integer as a word.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it is none, or does not fit.
    pub fn to_u64(&self) -> Result<u64> {
        u64::try_from(self.as_integer()?).map_err(|_| self.is_not("an integer from 0 to 2^64 - 1"))
    }

    pub(super) fn to_usize(&self) -> Result<usize> {
        usize::try_from(self.to_u64()?).map_err(|_| self.is_not("a length"))
    }

    /// This text.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] for a list.
    pub fn to_text(&self) -> Result<Cow<'_, str>> {
        match &self.0 {
            Node::Integer(n) => Ok(n.to_string().into()),
            Node::Text(text) => Ok(Cow::Borrowed(text)),
            Node::List(_) => Err(self.is_not("a text")),
        }
    }

    /// The items of this list.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it is none.
    pub fn as_list(&self) -> Result<&[Self]> {
        match &self.0 {
            Node::List(items) => Ok(items),
            _ => Err(self.is_not("a list")),
        }
    }

    /// The items of this list of `N`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it is none.
    pub fn as_array<const N: usize>(&self) -> Result<&[Self; N]> {
        (self.as_list()?.try_into()).map_err(|_| self.is_not(&format!("a list of {N}")))
    }

    /// The `N` parameters of this [named](Self::named) list.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it has another name or length, or is no such list.
    pub fn as_named<const N: usize>(&self, name: &str) -> Result<&[Self; N]> {
        if self.name() != Some(name) {
            return Err(self.is_not(&format!("`{name}`")));
        }
        (self.parameters().try_into())
            .map_err(|_| Error::invalid(format!("`{name}` must have {N} parameters")))
    }

    pub(super) fn is_list(&self) -> bool {
        matches!(self.0, Node::List(_))
    }

    /// The name of a named list.
    pub(super) fn name(&self) -> Option<&str> {
        match &self.0 {
            Node::List(items) => match &items.first()?.0 {
                Node::Text(name) => Some(name),
                _ => None,
            },
            _ => None,
        }
    }

    pub(super) fn parameters(&self) -> &[Self] {
        match &self.0 {
            Node::List(items) => items.get(1..).unwrap_or_default(),
            _ => &[],
        }
    }

    /// The error for finding this in the place of `expected`. It quotes little of the file.
    #[cold]
    pub(super) fn is_not(&self, expected: &str) -> Error {
        let found = match (&self.0, self.name()) {
            (_, Some(name)) => format!("`{:.40}`", name.escape_debug().to_string()),
            (Node::Integer(n), _) if n.bits() <= 128 => n.to_string(),
            (Node::Integer(n), _) => format!("an integer of {} bits", n.bits()),
            (Node::Text(text), _) => format!("\"{:.40}\"", text.escape_debug().to_string()),
            (Node::List(items), _) => format!("a list of {}", items.len()),
        };
        Error::invalid(format!("expected {expected}, found {found}"))
    }
}
