mod files;
mod table;
