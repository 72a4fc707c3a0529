export * from "@manyfaces/partition/internal";
