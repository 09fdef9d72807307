//! How a tree holds its parts.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::Arc;

/// A part of a tree. Generated code declares its trees as constants, and all others are built on the heap.
#[derive(Debug)]
pub enum Link<T: ?Sized + 'static> {
    Static(&'static T),
    Heap(Arc<T>),
}

impl<T: ?Sized> Deref for Link<T> {
    type Target = T;

    fn deref(&self) -> &T {
        match self {
            Self::Static(part) => part,
            Self::Heap(part) => part.borrow(),
        }
    }
}

impl<T: ?Sized> Clone for Link<T> {
    fn clone(&self) -> Self {
        match self {
            Self::Static(part) => Self::Static(part),
            Self::Heap(part) => Self::Heap(Arc::clone(part)),
        }
    }
}

impl<T> From<T> for Link<T> {
    fn from(part: T) -> Self {
        Self::Heap(Arc::new(part))
    }
}

impl<T> From<Vec<T>> for Link<[T]> {
    fn from(parts: Vec<T>) -> Self {
        Self::Heap(parts.into())
    }
}

impl<T: ?Sized + PartialEq> PartialEq for Link<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: ?Sized + Eq> Eq for Link<T> {}

impl<T: ?Sized + PartialOrd> PartialOrd for Link<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (**self).partial_cmp(other)
    }
}

impl<T: ?Sized + Ord> Ord for Link<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        (**self).cmp(other)
    }
}

impl<T: ?Sized + Hash> Hash for Link<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}
