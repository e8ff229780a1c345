//! Typed lists, the hierarchy of types, and the objects of each type.

use std::cmp::Reverse;

use fixedbitset::FixedBitSet;

use super::definition::Definition;
use super::reader::{Reader, WarningKind};
use super::syntax::{name, unknown};
use crate::base::error::{Error, Result};
use crate::planning::pddl::dependencies::Dependencies;
use crate::planning::pddl::model::{Type, TypeId, Variable};
use crate::planning::pddl::sexpr::{Expr, Items};

const OBJECT: TypeId = TypeId(0);

/// The names that share one `- TYPE`.
struct Group<'t> {
    names: Vec<Expr<'t>>,
    /// Several for an `either`, and none where no type is given.
    types: Vec<TypeName<'t>>,
}

#[derive(Clone, Copy)]
struct TypeName<'t> {
    name: &'t str,
    place: Expr<'t>,
}

fn typed_list(mut items: Items<'_>) -> Result<Vec<Group<'_>>> {
    let mut groups = Vec::new();
    let mut names = Vec::new();
    while let Some(item) = items.next() {
        let types = match item.word().and_then(|word| word.strip_prefix('-')) {
            Some("") => type_names(items.next().ok_or_else(|| item.error("expected a type after `-`"))?)?,
            // `-1` is a name, and `-place` a type that lacks its space.
            Some(name) if !name.chars().all(|c| c.is_ascii_digit() || c == '.') => {
                vec![TypeName { name, place: item }]
            }
            _ => {
                names.push(item);
                continue;
            }
        };
        groups.push(Group { names: std::mem::take(&mut names), types });
    }
    groups.push(Group { names, types: Vec::new() });
    Ok(groups)
}

fn type_names(expr: Expr<'_>) -> Result<Vec<TypeName<'_>>> {
    let single = |place| Ok(TypeName { name: name(place, "a type")?, place });
    if expr.head() == Some("either") && expr.tail().next().is_some() {
        expr.tail().map(single).collect()
    } else {
        Ok(vec![single(expr)?])
    }
}

/// A type, a parent of it, and the place that says so.
type Link<'t> = (u32, u32, Expr<'t>);

impl Reader<'_> {
    pub(super) fn types_and_objects(&mut self, domain: &Definition, problem: &Definition) -> Result<()> {
        let mut links = self.hierarchy(domain)?;
        self.put_children_first(&mut links)?;
        let declare = |name: &str| Type { name: name.to_owned(), members: FixedBitSet::new() };
        self.task.types = self.types.names().map(declare).collect();
        domain.sections(":constants").try_for_each(|section| self.objects(section))?;
        self.constants = self.task.objects.len();
        problem.sections(":objects").try_for_each(|section| self.objects(section))?;
        let types = &mut self.task.types;
        types[OBJECT.index()].members.extend(0..self.task.objects.len());
        for (child, parent, _) in links {
            self.budget.check()?;
            let members = types[child as usize].members.clone();
            types[parent as usize].members.union_with(&members);
        }
        Ok(())
    }

    fn hierarchy<'t>(&mut self, domain: &Definition<'t>) -> Result<Vec<Link<'t>>> {
        self.types.intern("object");
        let mut links = Vec::new();
        for section in domain.sections(":types") {
            for Group { names, types } in typed_list(section.tail())? {
                for place in names {
                    self.budget.check()?;
                    let child = self.types.intern(name(place, "a type")?);
                    for parent in types.iter().filter(|parent| parent.name != "object") {
                        if child == OBJECT.0 {
                            let cause = format!("everything is an `object`, and so a `{}` too", parent.name);
                            self.warn(WarningKind::ObjectAsSubtype, |_| {
                                place.remark(cause).help("if a type of your own is meant, rename it")
                            });
                        }
                        match self.types.intern(parent.name) {
                            parent if parent != child => links.push((child, parent, place)),
                            _ => self.warn(WarningKind::OwnParent, |_| {
                                place
                                    .remark("this type is listed among its own subtypes")
                                    .help("write `- object` after it")
                            }),
                        }
                    }
                }
            }
        }
        Ok(links)
    }

    fn put_children_first(&self, links: &mut [Link]) -> Result<()> {
        let edges = links.iter().map(|&(child, parent, _)| (child, parent));
        let dependencies = Dependencies::new(self.types.len(), edges);
        let components = dependencies.components();
        for &(child, parent, place) in &*links {
            if components[child as usize] == components[parent as usize] {
                return Err(self.cycle(dependencies.cycle(child, parent), place));
            }
        }
        links.sort_by_key(|&(child, ..)| Reverse(components[child as usize]));
        Ok(())
    }

    fn cycle(&self, types: impl Iterator<Item = u32>, place: Expr) -> Error {
        let names: Vec<_> = types.map(|kind| self.types.name(kind)).collect();
        place.error(format_args!("the types form a cycle: {}", names.join(" - ")))
    }

    /// An object that is declared twice is one object, of both types.
    fn objects(&mut self, section: Expr) -> Result<()> {
        for Group { names, types } in typed_list(section.tail())? {
            let types = types.iter().map(|&kind| self.declared_type(kind)).collect::<Result<Vec<_>>>()?;
            for place in names {
                self.budget.check()?;
                let object = self.task.objects.intern(name(place, "an object")?) as usize;
                types.iter().for_each(|kind| self.task.types[kind.index()].members.grow_and_insert(object));
            }
        }
        Ok(())
    }

    fn declared_type(&mut self, TypeName { name, place }: TypeName) -> Result<TypeId> {
        let found = self.types.find(name).map(TypeId);
        let found = found.ok_or_else(|| unknown("undeclared type", place, name, self.types.names()));
        Ok(self.recover(found)?.unwrap_or(OBJECT))
    }

    fn union(&mut self, names: &[TypeName]) -> Result<TypeId> {
        match names {
            [] => return Ok(OBJECT),
            [only] => return self.declared_type(*only),
            _ => {}
        }
        let mut members = FixedBitSet::new();
        for &name in names {
            let kind = self.declared_type(name)?;
            members.union_with(&self.task.types[kind.index()].members);
        }
        let name = format!("(either {})", names.iter().map(|kind| kind.name).collect::<Vec<_>>().join(" "));
        let kind = TypeId(self.types.intern(&name));
        if kind.index() == self.task.types.len() {
            self.task.types.push(Type { name, members });
        }
        Ok(kind)
    }

    /// `?a ?b - type ?c`
    pub(super) fn variables<'t>(&mut self, items: Items<'t>) -> Result<Vec<(Expr<'t>, Variable)>> {
        let mut variables = Vec::new();
        for Group { names, types } in typed_list(items)? {
            let kind = self.union(&types)?;
            for place in names {
                let name = place.word().filter(|word| word.len() > 1 && word.starts_with('?'));
                let name = name.ok_or_else(|| {
                    place.error("expected a variable").help("write variables as in `?from ?to - place`")
                });
                // The declaration stands all the same, so that its uses are no further errors.
                let name = self.recover(name)?.unwrap_or(place.text());
                variables.push((place, Variable { name: name.to_owned(), kind, span: place.span() }));
            }
        }
        Ok(variables)
    }
}
