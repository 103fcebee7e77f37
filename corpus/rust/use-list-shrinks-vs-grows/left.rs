use std::io::Read;
