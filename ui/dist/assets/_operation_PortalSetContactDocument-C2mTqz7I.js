var e=`
    mutation PortalSetContact($email: String!) {
  setContact(email: $email) {
    contact
  }
}
    `;export{e as t};