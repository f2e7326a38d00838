var e=`
    mutation PortalSetDefaultMode($patient: ID!, $mode: PrivacyMode!) {
  setDefaultMode(patient: $patient, mode: $mode) {
    id
  }
}
    `;export{e as t};