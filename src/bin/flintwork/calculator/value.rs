//! What an expression can stand for.

use std::ops::Deref;
use std::sync::Arc;

use flintwork::expr::Expr;
use flintwork::prelude::*;
use flintwork::{Factorization, limits};

use super::fault::{Fault, Result};

/// About what an item of a list needs beside its digits, most of it while it is printed.
const ITEM_BYTES: f64 = 256.0;

/// Cloning is cheap.
#[derive(Clone)]
pub(super) enum Value {
    Elem(AnyElem),
    Parent(AnyParent),
    Boolean(bool),
    List(List),
    Factors(Arc<Factored>),
    Text(Arc<str>),
}

impl Value {
    pub(super) fn expr(&self) -> Expr {
        match self {
            Self::Elem(x) => x.expr(),
            Self::Parent(parent) => Expr::Text(parent.to_string()),
            Self::Boolean(truth) => Expr::Text(truth.to_string()),
            Self::List(list) => Expr::Vector(list.iter().map(Self::expr).collect()),
            Self::Factors(factors) => factors.expr.clone(),
            Self::Text(text) => Expr::Text(text.to_string()),
        }
    }

    /// On a terminal a matrix has aligned rows, and the matrices of a list stand under each other.
    pub(super) fn print(&self, is_terminal: bool) -> String {
        match self {
            Self::Elem(x) if is_terminal => format!("{x:#}"),
            Self::List(list) if is_terminal && list.iter().any(Self::is_matrix) => {
                let items = list
                    .iter()
                    .map(|item| item.print(true).replace('\n', "\n  "));
                format!("[\n  {}\n]", items.collect::<Vec<_>>().join(",\n\n  "))
            }
            _ => self.expr().to_string(),
        }
    }

    fn is_matrix(&self) -> bool {
        matches!(self, Self::Elem(x) if x.parent().kind().matrix_space().is_some())
    }

    /// The element that this is. A factorization stands for its product.
    pub(super) fn to_elem(&self) -> Result<AnyElem> {
        match self {
            Self::Elem(x) => Ok(x.clone()),
            Self::Factors(factors) => factors.expand(),
            _ => Err(self.is_not("an element")),
        }
    }

    pub(super) fn to_list(&self) -> Result<&List> {
        match self {
            Self::List(list) => Ok(list),
            _ => Err(self.is_not("a list")),
        }
    }

    /// An integer or a fraction.
    pub(super) fn to_rational(&self) -> Result<Rational> {
        let rationals = AnyRing::rationals();
        let image = self
            .to_elem()
            .ok()
            .and_then(|x| rationals.as_parent().coerce(x).ok());
        Ok(image
            .ok_or_else(|| self.is_not("a rational number"))?
            .downcast()?)
    }

    /// An integer, also if it is held as a fraction, as `4/2` is.
    pub(super) fn to_integer(&self) -> Result<Integer> {
        match self.to_rational() {
            Ok(q) if q.is_integer() => Ok(q.into_parts().0),
            Ok(_) => Err(Fault::new("expected an integer, found a fraction")),
            Err(_) => Err(self.is_not("an integer")),
        }
    }

    /// An integer that fits a machine type.
    pub(super) fn to_small<T: TryFrom<Integer>>(&self) -> Result<T> {
        let n = self.to_integer()?;
        let cause = if n.is_negative() && n.bits() < 64 {
            "expected an integer that is not negative"
        } else {
            "too large: this integer must fit in 64 bits"
        };
        n.try_into().map_err(|_| Fault::new(cause))
    }

    /// The fault of finding this value where `wanted` belongs.
    pub(super) fn is_not(&self, wanted: &str) -> Fault {
        let found = match self {
            Self::Elem(x) => &format!("an element of {}", x.parent()),
            Self::Parent(parent) => &format!("the parent {parent}"),
            Self::Boolean(_) => "a truth value",
            Self::List(_) => "a list",
            Self::Factors(_) => "a factorization",
            Self::Text(_) => "a text",
        };
        Fault::new(format!("expected {wanted}, found {found}"))
    }

    /// About the bytes of this value with nothing shared, as when it is printed.
    fn bytes(&self) -> f64 {
        let bytes = |x: &Elem<AnyRing>| x.parent().footprint(x.value()).bytes();
        let own = match self {
            Self::Elem(x) => (x.downcast().map(|x| bytes(&x)))
                .or_else(|_| x.to_matrix().map(|m| m.entries().map(|x| bytes(&x)).sum()))
                .or_else(|_| x.to_permutation().map(|p| size_of_val(p.images()) as f64))
                .unwrap_or_default(),
            Self::List(list) => list.bytes,
            Self::Factors(factors) => factors
                .powers
                .iter()
                .map(|(p, _)| Self::Elem(p.clone()).bytes())
                .sum(),
            Self::Text(text) => text.len() as f64,
            Self::Parent(_) | Self::Boolean(_) => 0.0,
        };
        ITEM_BYTES + own
    }
}

/// A [`Factorization`] in any ring.
pub(super) struct Factored {
    pub(super) unit: AnyElem,
    pub(super) powers: Vec<(AnyElem, u64)>,
    expr: Expr,
}

impl Factored {
    fn new<R: Ring>(factors: Factorization<R>) -> Result<Self> {
        let (unit, expr) = (AnyElem::new(factors.unit().clone())?, factors.expr());
        let powers = factors.into_iter().map(|(p, k)| Ok((AnyElem::new(p)?, k)));
        let powers = powers.collect::<Result<_>>()?;
        Ok(Self { unit, powers, expr })
    }

    fn expand(&self) -> Result<AnyElem> {
        let times = |product: AnyElem, (p, k): &(AnyElem, u64)| product.try_mul(p.try_pow(*k)?);
        Ok(self.powers.iter().try_fold(self.unit.clone(), times)?)
    }
}

/// A list within the library's limits. It keeps count, since `v = [v, v]` doubles it for free.
#[derive(Clone)]
pub(super) struct List {
    items: Arc<[Value]>,
    depth: usize,
    bytes: f64,
}

impl List {
    pub(super) fn new(items: impl IntoIterator<Item = Result<Value>>) -> Result<Self> {
        Self::gathered(&mut items.into_iter())
    }

    #[inline(never)]
    fn gathered(items: &mut dyn Iterator<Item = Result<Value>>) -> Result<Self> {
        Self::check_len(items.size_hint().0 as f64)?;
        let (mut kept, mut depth, mut bytes) = (Vec::new(), 1, 0.0);
        for item in items {
            let item = item?;
            if let Value::List(inner) = &item {
                depth = depth.max(inner.depth + 1);
            }
            bytes += item.bytes();
            check_bytes(bytes)?;
            kept.push(item);
        }
        let limit = limits::max_depth();
        if depth > limit {
            return Err(Error::TooLarge(format!("lists nested deeper than {limit} levels")).into());
        }
        let items = kept.into();
        Ok(Self {
            items,
            depth,
            bytes,
        })
    }

    /// Refuses a list that is too long, before its items are made.
    pub(super) fn check_len(len: f64) -> Result<()> {
        check_bytes(len * ITEM_BYTES)
    }

    /// Reads every item.
    pub(super) fn each<T>(&self, read: impl FnMut(&Value) -> Result<T>) -> Result<Vec<T>> {
        self.iter().map(read).collect()
    }
}

fn check_bytes(bytes: f64) -> Result<()> {
    let limit = limits::max_bytes();
    if bytes > limit as f64 {
        return Err(Error::TooLarge(format!("the list is past the limit of {limit} bytes")).into());
    }
    Ok(())
}

impl Deref for List {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.items
    }
}

/// What the library returns, as a [`Value`]. Tuples become lists.
pub(super) trait Answer {
    fn answer(self) -> Result<Value>;
}

/// The list of the answers.
pub(super) fn list(items: impl IntoIterator<Item: Answer>) -> Result<Value> {
    List::new(items.into_iter().map(Answer::answer)).map(Value::List)
}

macro_rules! answers {
    ($($(for<$($generic:ident: $bound:path),*>)? |$x:tt: $type:ty| $value:expr;)*) => {$(
        impl$(<$($generic: $bound),*>)? Answer for $type {
            #[inline(never)]
            fn answer(self) -> Result<Value> {
                let $x = self;
                $value
            }
        }
    )*};
}

answers! {
    |value: Value| Ok(value);
    |x: AnyElem| Ok(Value::Elem(x));
    |parent: AnyParent| Ok(Value::Parent(parent));
    |ring: AnyRing| Ok(Value::Parent(ring.into()));
    |truth: bool| Ok(Value::Boolean(truth));
    |text: String| Ok(Value::Text(text.into()));
    |p: Permutation| AnyElem::from(p).answer();
    |n: i32| AnyElem::from(n).answer();
    |n: i64| AnyElem::from(n).answer();
    |n: u64| AnyElem::from(n).answer();
    |n: usize| AnyElem::from(n).answer();
    for<R: Ring> |x: Elem<R>| AnyElem::new(x).answer();
    for<R: Ring> |factors: Factorization<R>| Ok(Value::Factors(Factored::new(factors)?.into()));
    for<R: Ring> |m: Matrix<R>| AnyElem::from_matrix(&m).answer();
    for<T: Answer> |items: Vec<T>| list(items);
    for<T: Answer, E: Into<Fault>> |outcome: Result<T, E>| outcome.map_err(Into::into)?.answer();
    for<A: Answer, B: Answer> |(a, b): (A, B)| list([a.answer(), b.answer()]);
    for<A: Answer, B: Answer, C: Answer> |(a, b, c): (A, B, C)| {
        list([a.answer(), b.answer(), c.answer()])
    };
}
