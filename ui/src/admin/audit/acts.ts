import type { auditText } from "../../text/adminPrivacy";

const list = (names: string) => names.split(/\s+/);

/** The acts of the audit trail, in the groups that one searches for. */
export const actsOf: Record<keyof typeof auditText.kinds, string[]> = {
  reading: list("read see readAtPartner seeAtPartner"),
  emergencies: list("breakGlass"),
  sharing: list(`createGrant extendGrant revokeGrant approveGrant declineGrant requestAccess requestAtPartner
    grantAccessRequest recordConsent issuePass redeemPass revokePass startCollaboration joinStep leaveStep
    actInStep signOff replaceMember cancelCollaboration advanceCollaboration`),
  choices: list(
    "setPrivacyMode setDefaultMode setSensitivity sealRecords createBlock liftBlock setAgentCeiling",
  ),
  structure: list(
    "changeGraph import endLink retractRecord correctRecord saveArchive removeArchive syncArchive reviewStudy",
  ),
  rules: list(
    "setRules savePolicies saveTemplate deleteTemplate addServiceAccount rotateServiceAccount removeServiceAccount addWebhook removeWebhook retryOutbox",
  ),
  partners: list(`setSiteAddress rotateSiteKey handOverSiteKey takePartnerKey pairPartner unpairPartner
    setPartnerTerms syncPartner refusePartner`),
  cases: list("settleCase proposeMerge proposeUnmerge proposeContact proposeInvitation"),
  accounts: list(`signIn signOut invite acceptInvitation disableAccount enableAccount issueToken
    revokeTokens beginSecondFactor secondFactor removeSecondFactor renewRecoveryCodes useRecoveryCode
    changePassword beginSingleSignOn bindSingleSignOn unbindSingleSignOn setContact`),
  questions: list(
    "check accessibleRecords whoCanAccess auditTrail exportAudit searchStudies exportGraph exportConsents changeFeed",
  ),
};
