//! The abstractions so far, and a cost partitioning over them that suits one state.

use super::mapping::Abstraction;
use super::saturate::{INFINITE, Saturator};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;

pub(super) struct Member {
    pub abstraction: Abstraction,
    /// The distance of each abstract state to the goal, under the full costs.
    pub distances: Vec<u32>,
    saturated_costs: Vec<i32>,
    /// How much of its saturated costs the other members need too.
    stolen_costs: i64,
}

/// For some members, by their place, an estimate for each abstract state. Their sum is admissible.
pub(super) type Partitioning = Vec<(usize, Vec<u16>)>;

pub(super) struct Collection {
    pub members: Vec<Member>,
    pub costs: Vec<u32>,
    pub saturator: Saturator,
    random: Random,
}

impl Member {
    /// Each operator with the cost that this abstraction would take of it.
    fn wants(&self) -> impl Iterator<Item = (usize, i64)> {
        let labels = self.saturated_costs.iter().enumerate().filter(|(_, wanted)| **wanted != 0);
        labels.flat_map(|(label, &wanted)| {
            self.abstraction
                .system
                .labels
                .operators(label)
                .iter()
                .map(move |&id| (id as usize, wanted.into()))
        })
    }
}

impl Collection {
    pub fn new(costs: Vec<u32>) -> Self {
        Self { members: Vec::new(), costs, saturator: Saturator::default(), random: Random::new(0) }
    }

    pub fn size(&self) -> usize {
        self.members.iter().map(|member| member.abstraction.system.size()).sum()
    }

    pub fn extend(&mut self, abstractions: Vec<Abstraction>, budget: &Budget) -> Result<(), Stop> {
        let Self { members, costs, saturator, .. } = self;
        for abstraction in abstractions {
            budget.check()?;
            saturator.explore(&abstraction.system, costs, None);
            saturator.saturate(&abstraction.system);
            let (distances, saturated_costs) =
                (saturator.distances.clone(), saturator.saturated_costs.clone());
            members.push(Member { abstraction, distances, saturated_costs, stolen_costs: 0 });
        }
        let mut surplus: Vec<i64> = costs.iter().map(|&cost| cost.into()).collect();
        members.iter().flat_map(Member::wants).for_each(|(id, wanted)| surplus[id] -= wanted);
        for member in members {
            let stolen = |(id, wanted): (usize, i64)| match surplus[id] + wanted {
                left_by_others @ 0.. => (wanted - left_by_others).max(0),
                left_by_others => wanted.max(left_by_others),
            };
            member.stolen_costs = member.wants().map(stolen).sum();
            saturator.work += 4 * member.abstraction.system.labels.operator_count() as u64;
        }
        Ok(())
    }

    /// Serves first the abstractions that give this state most for what they take from the others (Seipp,
    /// Keller and Helmert 2020). In a first round each takes only what this state needs, and in a second
    /// all that it can use. Returns `None` if the state's estimate would not exceed `to_beat`.
    pub fn partition(
        &mut self,
        values: &[u32],
        to_beat: u32,
        budget: &Budget,
    ) -> Result<Option<Partitioning>, Stop> {
        let Self { members, saturator, random, .. } = self;
        let mut order: Vec<_> = (members.iter().enumerate())
            .map(|(place, member)| (place, member.abstraction.mapping.state(values)))
            .collect();
        saturator.work += 100 * order.len() as u64 + self.costs.len() as u64;
        random.shuffle(&mut order);
        let score = |&(place, state): &(usize, u32)| {
            f64::from(members[place].distances[state as usize]) / members[place].stolen_costs.max(1) as f64
        };
        order.sort_by(|a, b| score(b).total_cmp(&score(a)));

        let (mut costs, mut estimate) = (self.costs.clone(), 0);
        let mut tables = vec![Vec::new(); members.len()];
        for is_first_round in [true, false] {
            for &(place, state) in &order {
                budget.check()?;
                let Member { abstraction: Abstraction { system, .. }, distances, .. } = &members[place];
                if is_first_round && distances[state as usize] == 0 {
                    continue;
                }
                saturator.explore(system, &costs, is_first_round.then_some(state));
                if saturator.is_informative() {
                    saturator.consume(system, &mut costs);
                    let finite = |distance: u32| if distance == INFINITE { 0 } else { distance as u16 };
                    estimate += u32::from(finite(saturator.distances[state as usize]));
                    tables[place].resize(system.states(), 0_u16);
                    for (sum, &distance) in tables[place].iter_mut().zip(&saturator.distances) {
                        *sum = sum.saturating_add(finite(distance));
                    }
                }
            }
            if estimate <= to_beat {
                return Ok(None);
            }
        }
        Ok(Some(tables.into_iter().enumerate().filter(|(_, table)| !table.is_empty()).collect()))
    }
}
