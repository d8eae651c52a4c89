use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::semantics::Model;
use crate::syntax::{Name, Symbol};

type Tables = BTreeMap<Name, Vec<Vec<usize>>>;

#[derive(Serialize, Deserialize)]
struct StoredModel {
    size: usize,
    #[serde(default)]
    constants: BTreeMap<Name, usize>,
    #[serde(default)]
    functions: Tables,
    #[serde(default)]
    predicates: Tables,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    otherwise: Option<usize>,
}

impl Serialize for Model {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut functions, mut predicates) = (Tables::new(), Tables::new());
        for (name, table) in self.functions() {
            functions.insert(
                name.clone(),
                table.iter().map(|(row, value)| [row, &[*value][..]].concat()).collect(),
            );
        }
        for (name, relation) in self.predicates() {
            predicates.insert(name.clone(), relation.iter().cloned().collect());
        }
        let constants = self.constants().clone();
        StoredModel {
            size: self.size(),
            constants,
            functions,
            predicates,
            otherwise: self.otherwise(),
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Model {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = StoredModel::deserialize(deserializer)?;
        let mut model = Self::new(stored.size);
        stored.constants.iter().for_each(|(name, &value)| model.set_value(name, Vec::new(), value));
        for (name, rows) in stored.functions {
            model.declare_function(&name);
            for mut row in rows {
                let fault = |fault: &str| de::Error::custom(format!("the table of {name} {fault}"));
                let value = row.pop().filter(|_| !row.is_empty());
                let value = value
                    .ok_or_else(|| fault("needs its arguments and then its value in each row"))?;
                if model.value(&name, &row).is_some_and(|earlier| earlier != value) {
                    return Err(fault("gives two values for the same arguments"));
                }
                model.set_value(&name, row, value);
            }
        }
        for (name, tuples) in stored.predicates {
            model.declare(&Symbol { name: name.clone(), arity: 0, is_predicate: true });
            tuples.into_iter().for_each(|tuple| model.set_truth(&name, tuple, true));
        }
        model.set_otherwise(stored.otherwise);
        Ok(model)
    }
}
