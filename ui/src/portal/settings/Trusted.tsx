import { Stethoscope } from "lucide-react";
import { Carers } from "./Carers";

export default function Trusted() {
  return <Carers relation="trusts" kind="STAFF" icon={Stethoscope} />;
}
