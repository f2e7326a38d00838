/** The screens that come before signing in, and the one for the bearer of a visit pass. */
export const accountText = {
  signIn: {
    title: "Sign in",
    tagline: "See who can reach a health record, and share it for just as long as needed.",
    username: "Username",
    password: "Password",
    withPassword: "Sign in with a password",
    noAccount: "No account, or a forgotten password? Ask your hospital for an invitation link.",
    demoTitle: "Try it as someone",
    federatedIntro: (site: string) =>
      `This is the site of ${site}. Its partner has a server and a store of its own. Everyone is fictional.`,
    demoIntro: "Everyone in this demo is made up. You can switch person at any time.",
    emergencyRoom: "More people: a team in the emergency room",
    emergencyRoomHint:
      "Begin as Dr. Kofi Ballad: under Collaborations, start “Emergency room” for Sam Standin with this team.",
  },
  security: "Account security",
  secondFactor: {
    code: "Code from the app",
    hint: "From your authenticator app. Without your phone, enter a recovery code.",
  },
  signOn: {
    signIn: (provider: string) => `Sign in with ${provider}`,
    accept: (provider: string) => `Continue with ${provider}`,
    or: "or use a password",
    oneMoreStep: "One more step",
    failed: "Single sign-on did not work",
    connected: "Single sign-on is connected",
    connectedHint: "From now on you can sign in through your organization, or with your password.",
    next: "Continue",
  },
  timeOut: {
    idleTitle: "Are you still there?",
    idle: "To keep records private, you are signed out when the screen is not used for a while.",
    finalTitle: "Your sign-in is about to end",
    final: "A sign-in lasts a limited time. Save what you are working on, and then sign in again.",
    left: (seconds: number) => `Signing out in ${seconds} ${seconds === 1 ? "second" : "seconds"}`,
    stay: "Stay signed in",
    understood: "OK",
    ended: "Your sign-in has ended, and the screen was cleared.",
  },
  welcome: {
    title: (name: string) => `Welcome, ${name}`,
    operatorTitle: "Set up Wardmesh",
    intro: "Choose a username and a password for your account.",
    operatorIntro:
      "Create the operator's account. The operator invites people and sees every name and record title, but no record's content.",
    resetIntro:
      "Choose a new password for your account. This also removes its authenticator app and single sign-on.",
    introWithSignOn: "Choose how you will sign in to your account.",
    resetIntroWithSignOn:
      "Choose how you will sign in from now on. This replaces your account's password, single sign-on and authenticator app.",
    passwordHint: (length: number) => `At least ${length} characters. A few unrelated words work well.`,
    create: "Create account",
    reset: "Set new password",
    unusable: "This link cannot be used",
    toSignIn: "Go to sign-in",
  },
  pass: {
    have: "I have a visit pass",
    title: "Enter a visit pass",
    intro: "The patient gives you a code. It works once, and opens the records they chose for a short time.",
    signsOut: "This signs you out of your own account in this browser.",
    code: "Code",
    name: "Your name",
    nameHint: "The patient will see it.",
    open: "Open the records",
    back: "Back",
  },
  visit: {
    title: (patient: string) => `Records of ${patient}`,
    untitled: "Visit pass",
    intro: (bearer: string) =>
      `Opened by ${bearer}, for reading only. The patient chose these records, and there may be others.`,
    empty: "The records of this pass are no longer available.",
    finish: "Finish",
    ended: "This visit pass has ended",
    endedHint: "Its records are closed. To see them again, ask the patient for a new code.",
    another: "Enter another code",
  },
};
