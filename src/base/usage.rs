pub(crate) use super::system::{of_reaped_children, own_cpu_time};
