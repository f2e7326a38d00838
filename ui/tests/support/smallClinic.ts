/** Two clinics, a doctor, her patient with one record, and a colleague who works at both. */
export function smallClinic(name = (plain: string) => plain) {
  return {
    nodes: [
      { id: "hill", kind: "INSTITUTION", name: name("Hill Clinic") },
      { id: "vale", kind: "INSTITUTION", name: name("Vale Clinic") },
      { id: "doctor", kind: "STAFF", name: name("Dora Doctor") },
      { id: "colleague", kind: "STAFF", name: name("Cleo Colleague") },
      { id: "patient", kind: "PATIENT", name: name("Pia Patient") },
    ],
    records: [
      { id: "scan", name: name("Knee scan"), patient: "patient", holder: "hill", segment: "imaging" },
    ],
    links: [
      { source: "doctor", relation: "memberOf", target: "hill", role: "Physician" },
      { source: "colleague", relation: "memberOf", target: "hill", role: "Physician" },
      { source: "colleague", relation: "memberOf", target: "vale", role: "Radiologist" },
      { source: "doctor", relation: "treats", target: "patient" },
    ],
  };
}
