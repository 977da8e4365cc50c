//! [`Data`] in serde's data model: plain in formats for people, and tagged in the others.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, EnumAccess, SeqAccess, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::data::{Data, Node};
use crate::error::Result;
use crate::limits;
use crate::ring::Integer;

/// Every reader of JSON holds an integer of this many bits exactly.
const JSON_BITS: u64 = 53;

/// The order and the names are part of the format.
#[derive(Clone, Copy, Deserialize)]
#[serde(variant_identifier, rename_all = "lowercase")]
enum Tag {
    Small,
    Positive,
    Negative,
    Text,
    List,
}

const TAGS: &[&str] = &["small", "positive", "negative", "text", "list"];

/// A place in a tree that is being read or written. Both keep to the same limits, so that nothing
/// is saved which would not load.
#[derive(Clone, Copy)]
struct Place<'a> {
    depth: usize,
    /// The size so far, counted as the values would be stored: a word for each, and their digits.
    bytes: &'a Cell<u64>,
}

impl<'a> Place<'a> {
    fn root(bytes: &'a Cell<u64>) -> Self {
        Self { depth: 0, bytes }
    }

    /// A ring adds at most two levels of lists, and a few lie above and below the tower.
    fn inside(self) -> Result<Self> {
        limits::check_depth((self.depth / 2).saturating_sub(3))?;
        let depth = self.depth + 1;
        Ok(Self { depth, ..self })
    }

    fn charge(self, data: &Data) -> Result<()> {
        let bytes = match &data.0 {
            Node::Integer(n) => n.bits().div_ceil(8),
            Node::Text(text) => text.len() as u64,
            Node::List(_) => 0,
        };
        self.bytes.set(self.bytes.get() + bytes.max(8));
        limits::check_bytes(self.bytes.get() as f64)
    }
}

pub(super) fn serialize<S: Serializer>(data: &Data, serializer: S) -> Result<S::Ok, S::Error> {
    Placed(data, Place::root(&Cell::new(0))).serialize(serializer)
}

pub(super) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Data, D::Error> {
    Place::root(&Cell::new(0)).deserialize(deserializer)
}

struct Placed<'a, T: ?Sized>(&'a T, Place<'a>);

impl Serialize for Placed<'_, Data> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(data, place) = *self;
        place.charge(data).map_err(ser::Error::custom)?;
        match &data.0 {
            Node::Integer(n) => serialize_integer(n, serializer),
            Node::Text(text) => tagged(Tag::Text, text, serializer),
            Node::List(items) => tagged(Tag::List, &Placed(&items[..], place), serializer),
        }
    }
}

impl Serialize for Placed<'_, [Data]> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let inside = self.1.inside().map_err(ser::Error::custom)?;
        let mut list = serializer.serialize_seq(Some(self.0.len()))?;
        for item in self.0 {
            ser::SerializeSeq::serialize_element(&mut list, &Placed(item, inside))?;
        }
        ser::SerializeSeq::end(list)
    }
}

fn tagged<S: Serializer>(tag: Tag, content: &impl Serialize, out: S) -> Result<S::Ok, S::Error> {
    if out.is_human_readable() {
        return content.serialize(out);
    }
    out.serialize_newtype_variant("Data", tag as u32, TAGS[tag as usize], content)
}

fn serialize_integer<S: Serializer>(n: &Integer, serializer: S) -> Result<S::Ok, S::Error> {
    struct Magnitude<'a>(&'a Integer);

    impl Serialize for Magnitude<'_> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_bytes(&self.0.to_bytes_le())
        }
    }

    if serializer.is_human_readable() && n.bits() > JSON_BITS {
        return serializer.collect_str(n);
    }
    match n.value().to::<i64>() {
        Some(small) => tagged(Tag::Small, &small, serializer),
        None if n.is_negative() => tagged(Tag::Negative, &Magnitude(n), serializer),
        None => tagged(Tag::Positive, &Magnitude(n), serializer),
    }
}

impl<'de> DeserializeSeed<'de> for Place<'_> {
    type Value = Data;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Data, D::Error> {
        let data = if deserializer.is_human_readable() {
            deserializer.deserialize_any(self)
        } else {
            deserializer.deserialize_enum("Data", TAGS, self)
        }?;
        self.charge(&data).map_err(de::Error::custom)?;
        Ok(data)
    }
}

impl<'de> Visitor<'de> for Place<'_> {
    type Value = Data;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an integer, a string or a list")
    }

    fn visit_i64<E>(self, n: i64) -> Result<Data, E> {
        Ok(Data::integer(n))
    }

    fn visit_u64<E>(self, n: u64) -> Result<Data, E> {
        Ok(Data::integer(n))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Data, E> {
        // A decimal digit is more than a third of a byte.
        limits::check_bytes(text.len() as f64 / 3.0).map_err(E::custom)?;
        Ok(Data::text(text))
    }

    // A declared length is never believed: the list grows by the items that are really there.
    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Data, A::Error> {
        let (inside, mut items) = (self.inside().map_err(de::Error::custom)?, Vec::new());
        while let Some(item) = list.next_element_seed(inside)? {
            items.push(item);
        }
        Ok(Data(Node::List(items.into())))
    }

    fn visit_enum<A: EnumAccess<'de>>(self, data: A) -> Result<Data, A::Error> {
        let (tag, content) = data.variant()?;
        content.newtype_variant_seed(Content(tag, self))
    }
}

/// What follows a tag.
struct Content<'a>(Tag, Place<'a>);

impl<'de> DeserializeSeed<'de> for Content<'_> {
    type Value = Data;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Data, D::Error> {
        match self.0 {
            Tag::Small => deserializer.deserialize_i64(self.1),
            Tag::Positive | Tag::Negative => deserializer.deserialize_byte_buf(self),
            Tag::Text => deserializer.deserialize_string(self.1),
            Tag::List => deserializer.deserialize_seq(self.1),
        }
    }
}

impl Visitor<'_> for Content<'_> {
    type Value = Data;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the bytes of an integer")
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Data, E> {
        let magnitude = Integer::from_bytes_le(bytes).map_err(E::custom)?;
        Ok(Data::integer(match self.0 {
            Tag::Negative => -magnitude,
            _ => magnitude,
        }))
    }
}
