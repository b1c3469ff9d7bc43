//! The groups that a source's `by` column makes.

use indexmap::IndexMap;

/// One thing, or one for each value of a `by` column.
#[derive(Clone)]
pub enum Grouped<T> {
    Single(T),
    Groups {
        by: String,
        members: IndexMap<String, T>,
    },
}

impl<T> Grouped<T> {
    /// Each member with its group's name, if it has one.
    pub fn iter(&self) -> impl Iterator<Item = (Option<&str>, &T)> + Clone {
        let (single, groups) = match self {
            Self::Single(single) => (Some((None, single)), None),
            Self::Groups { members, .. } => (None, Some(members)),
        };

        let members = groups.into_iter().flatten();
        let named = members.map(|(name, member)| (Some(name.as_str()), member));
        single.into_iter().chain(named)
    }

    pub fn members(&self) -> impl Iterator<Item = &T> + Clone {
        self.iter().map(|(_, member)| member)
    }

    /// The member for a group. A single thing is shared by all.
    pub fn get(&self, group: Option<&str>) -> Option<&T> {
        match self {
            Self::Single(single) => Some(single),
            Self::Groups { members, .. } => members.get(group?),
        }
    }

    pub fn into_map<U>(self, mut f: impl FnMut(T) -> U) -> Grouped<U> {
        match self {
            Self::Single(single) => Grouped::Single(f(single)),
            Self::Groups { by, members } => {
                let mapped = members.into_iter().map(|(name, member)| (name, f(member)));
                Grouped::Groups {
                    by,
                    members: mapped.collect(),
                }
            }
        }
    }

    pub fn map<U>(&self, mut f: impl FnMut(&T) -> U) -> Grouped<U> {
        match self {
            Self::Single(single) => Grouped::Single(f(single)),
            Self::Groups { by, members } => {
                let mapped = members
                    .iter()
                    .map(|(name, member)| (name.clone(), f(member)));
                Grouped::Groups {
                    by: by.clone(),
                    members: mapped.collect(),
                }
            }
        }
    }
}

impl<T> Grouped<Option<T>> {
    /// `None` if any member is.
    pub fn transpose(self) -> Option<Grouped<T>> {
        match self {
            Self::Single(single) => single.map(Grouped::Single),
            Self::Groups { by, members } => {
                let present = members
                    .into_iter()
                    .map(|(name, member)| Some((name, member?)));
                let members = present.collect::<Option<_>>()?;
                Some(Grouped::Groups { by, members })
            }
        }
    }
}
