export const actsOf = { reading: ["read", "see", "readAtPartner", "seeAtPartner"] };
